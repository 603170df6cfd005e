title: Clip-art restoration, measured
description: >-
  Generated clip art, and photographs, for which nothing was tuned.
  The rivals were tuned on other pictures, starting from
  "default", and "rgif, tuned" from the paper's parameters.
task: dejpeg
datasets:
  - {source: synthetic, label: clip art, count: 24, size: [128, 96], degrade: {quality: [10, 20, 40, 70]}}
  - {source: middlebury-30, label: photographs, photographs: true, without: ["02", "06", "21", "27"], crop: 96, degrade: {quality: 20}}
methods:
  - {method: l0, label: "l0, default"}
  - {method: l0, tuned: l0-pictures}
  - {method: weighted-median, label: "weighted-median, default"}
  - {method: weighted-median, tuned: weighted-median-pictures}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: clipart}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-pictures}
tables:
  - {name: quality, title: Clip-art restoration against a known truth, metric: [psnr, psnr_gain, ssim], rows: [dataset, quality, method]}
plots:
  - {name: gain, title: PSNR gain over JPEG quality, x: quality, y: psnr_gain, where: {dataset: clip art, method: [l0, weighted-median, "rgif, paper's parameters", rgif, "rgif, tuned"]}}
panels:
  - name: example
    title: Clip-art restoration on a synthetic picture
    where: {scene: varied-1, quality: 20}
    columns: [input, truth, l0, weighted-median, rgif, "rgif, tuned"]
    zoom: {varied-1: [0.5, 0.5, 0.3]}

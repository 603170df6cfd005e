title: Clip-art restoration, measured
description: Synthetic pictures whose truth is known. The rivals and "rgif, tuned" were tuned on other seeds.
task: dejpeg
datasets:
  - {source: synthetic, scenes: [1, 2, 3, 4], degrade: {quality: [10, 20, 40, 70]}}
methods:
  - {method: l0, tuned: l0-retuned}
  - {method: weighted-median, tuned: weighted-median-retuned}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: clipart}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-retuned}
tables:
  - {name: quality, title: Clip-art restoration on synthetic pictures, metric: [psnr, psnr_gain, ssim], rows: [quality, method]}
plots:
  - {name: gain, title: PSNR gain over JPEG quality, x: quality, y: psnr_gain}
panels:
  - name: example
    title: Clip-art restoration on a synthetic picture
    where: {scene: 1, quality: 20}
    columns: [input, truth, l0, weighted-median, rgif, "rgif, tuned"]
    zoom: {1: [0.5, 0.5, 0.3]}

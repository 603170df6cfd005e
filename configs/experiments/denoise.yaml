title: Guided denoising, measured
description: >-
  Generated pictures and photographs, lit twice. The rivals were tuned on other pictures, starting from
  "default", and "rgif, tuned" from the paper's parameters.
task: denoise
datasets:
  - {source: synthetic, label: shadows in the guide, count: 32, size: [192, 144], shadows: true, degrade: &noise {noise: 10, seed: 1}}
  - {source: middlebury-30, label: photographs with shadows, photographs: true, shadows: true, without: ["02", "06", "21", "27"], crop: 192, degrade: *noise}
  - {source: synthetic, label: clean guide, scenes: [clean-1, clean-2, clean-3], degrade: *noise}
methods:
  - {method: guided, label: "guided, default"}
  - {method: guided, label: "guided, as published", set: {radius: 8, epsilon: 26.01}}  # Its authors' for flash pairs.
  - {method: guided, tuned: guided-pictures}
  - {method: scale-map, label: "scale-map, default"}
  - {method: scale-map, tuned: scale-map-pictures}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: flash}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-pictures}
tables:
  - {name: quality, title: Guided denoising against a known truth, metric: [psnr, psnr_gain, ssim], rows: [dataset, method]}
panels:
  - name: example
    title: Guided denoising on a synthetic picture
    where: {scene: varied-1}
    columns: [input, guide, truth, guided, scale-map, rgif, "rgif, tuned"]
    zoom: {varied-1: [0.5, 0.5, 0.3]}

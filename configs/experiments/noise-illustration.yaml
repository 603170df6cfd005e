title: Smoothing noise without a guide
description: >-
  Generated pictures of flat regions, as in the paper's figure, and photographs. The rivals were tuned on
  other pictures, starting from "default", and "rgif, tuned" from the paper's parameters.
task: filter
datasets:
  - {source: synthetic, label: flat regions, count: 32, size: [192, 144], degrade: &noise {noise: 10, seed: 1}}
  - {source: middlebury-30, label: photographs, photographs: true, without: ["02", "06", "21", "27"], crop: 192, degrade: *noise}
methods:
  - {method: bilateral, label: "bilateral, default"}
  - {method: bilateral, tuned: bilateral-pictures}
  - {method: guided, label: "guided, default"}
  - {method: guided, tuned: guided-pictures}
  - {method: farbman, label: "farbman, default"}
  - {method: farbman, tuned: farbman-pictures}
  - {method: rgif, label: "rgif, paper's parameters"}
  - {method: rgif, label: "rgif, tuned", tuned: rgif-pictures}
tables:
  - {name: quality, title: Smoothing noise of sigma 10, metric: [psnr, psnr_gain, ssim], rows: [dataset, method]}

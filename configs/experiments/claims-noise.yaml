title: Two data terms under heavy noise, as published
description: With the paper's alpha for both; `ablation-noise` has them retuned.
datasets:
  - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: [5, 10], seed: [11, 12]}}
factors: [8]
methods:
  - {method: rgif, label: "patch, robust", set: {adapt: false, iterations: 10}}
  - {method: rgif, label: "pixel, L2", set: {adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
tables:
  - {name: mae, metric: mae, columns: noise}

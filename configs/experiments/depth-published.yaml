title: RGIF as published, its parts and its rivals, on 38 more scenes
description: >-
  The rows of `upsampling`, `ablation` and `bandwidth` that the verdicts need, on whole scenes that no
  search saw. Middlebury-30 goes without its tuning scenes and its copies of the paper's six.
datasets:
  - {source: middlebury-30, without: ["02", "06", "21", "27", "14", "18", "24"], degrade: &paper {kernel: area, noise: 5, seed: 1}}
  - {source: lu, shrink: 2, degrade: *paper}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], shrink: 2, standardise: true, degrade: *paper}
factors: [2, 4, 8, 16]
methods:
  - jbu
  - wls
  - nlm-wls
  - ar
  - {method: ar, label: "ar, as published", set: {mu: 0.1, sigma_colour: 6.668, sigma_depth: 4, sigma_shape: 0.1, sum_before_squaring: true}}
  - rgdr
  - bm3d-rgdr
  - {method: rgif, label: "rgif, as published", set: {preset: depth, iterations: 10}}
  - {method: rgif, label: "rgif, fixed lambda", set: {preset: depth, adapt: false, iterations: 10}}
  - {method: rgif, label: printed, set: {preset: depth, iterations: 10, bandwidth_rule: printed}}
  - {method: rgif, label: "patch, L2, as published", set: {preset: depth, adapt: false, iterations: 10, lambda_d: inf}}
  - {method: rgif, label: "pixel, L2, as published", set: {preset: depth, adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
tables:
  - {name: mae, metric: mae, rows: [dataset, method], columns: factor, mean: geometric}
  - {name: mae-edges, metric: mae_edges, rows: [dataset, method], columns: factor, mean: geometric}

title: RGIF's parts, as published and retuned
description: >-
  What the verdicts on the data term and the bandwidth need beside `ablation` and `bandwidth`.
  Every seed has the same central crop.
datasets:
  - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12]}}
factors: [2, 4, 8, 16]
methods:
  - {method: rgif, label: "patch, robust, as published", set: {adapt: false, iterations: 10}}
  - {method: rgif, label: "patch, L2, as published", set: {adapt: false, iterations: 10, lambda_d: inf}}
  - {method: rgif, label: "pixel, L2, as published", set: {adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
  - {method: rgif, label: "patch, robust, for edges", tuned: claims-edges-patch-robust}
  - {method: rgif, label: "patch, L2, for edges", tuned: claims-edges-patch-l2}
  - {method: rgif, label: "adaptive, for MAE", tuned: rgif-retuned}
  - {method: rgif, label: "fixed, for MAE", tuned: claims-mae-fixed}
  - {method: rgif, label: "printed, for MAE", tuned: claims-mae-printed}
  - {method: rgif, label: "adaptive, for edges", tuned: claims-edges-adaptive}
  - {method: rgif, label: "fixed, for edges", tuned: claims-edges-fixed}
tables:
  - {name: mae, metric: mae, columns: factor}
  - {name: mae-edges, metric: mae_edges, columns: factor}

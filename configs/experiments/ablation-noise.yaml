title: The data term over noise levels
description: At 8x, with alpha tuned for each data term and level on other noise seeds.
datasets:
  - {source: middlebury-tof, crop: 640, degrade: {kernel: area, noise: [0, 2.5, 5, 10], seed: 2}}
factors: [8]
methods:
  - {method: rgif, label: "pixel, L2", tuned: noise-pixel-l2}
  - {method: rgif, label: "pixel, robust", tuned: noise-pixel-robust}
  - {method: rgif, label: "patch, L2", tuned: noise-patch-l2}
  - {method: rgif, label: "patch, robust", tuned: noise-patch-robust}
tables:
  - {name: mae, metric: mae, columns: noise}
plots:
  - {name: noise, title: Data terms over noise levels at 8x, x: noise, y: mae}

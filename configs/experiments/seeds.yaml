title: Fresh noise
description: The spread of close calls over new noise, on central crops.
datasets:
  - {source: middlebury-tof, crop: 448, degrade: {kernel: area, noise: 5, seed: [11, 12, 13]}}
factors: [2, 4, 8, 16]
methods:
  - ar
  - rgdr
  - bm3d-rgdr
  - rgif
  - rgif-plus
  - {method: rgif, label: "rgif, fixed lambda", set: {adapt: false, iterations: 10}}
  - {method: rgif, label: adaptive, set: {iterations: 10}}
  - {method: rgif, label: "pixel, L2", tuned: data-pixel-l2}
  - {method: rgif, label: "patch, L2", tuned: data-patch-l2}
  - {method: rgif, label: "patch, robust", tuned: data-patch-robust}
tables:
  - {name: mae, metric: mae, columns: factor}
  - {name: by-seed, title: MAE at 8x by seed, metric: mae, columns: seed, where: {factor: 8}}

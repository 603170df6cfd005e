title: Fresh noise
description: >-
  Three draws of the noise on one central crop of each scene: the seed changes nothing else. The
  verdicts judge these scores by themselves, and never set them against those of whole scenes.
datasets:
  - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12, 13]}}
factors: [2, 4, 8, 16]
methods:
  - jbu
  - wls
  - nlm-wls
  - ar
  - rgdr
  - bm3d-rgdr
  - rgif
  - rgif-plus
  - {method: rgif, label: "rgif, fixed lambda", set: {adapt: false, iterations: 10}}
  - {method: rgif, label: "rgif, as published", set: {iterations: 10}}
  - {method: rgif, label: "pixel, L2", tuned: data-pixel-l2}
  - {method: rgif, label: "patch, robust", tuned: data-patch-robust}
tables:
  - {name: mae, metric: mae, columns: factor}
  - {name: by-seed, title: MAE at 8x by seed, metric: mae, columns: seed, where: {factor: 8}}

title: Depth upsampling on the nine blind scenes of Middlebury 2014
description: >-
  The paper's degradation, on scenes that no search and no fit has seen. Every method keeps its
  parameters from middlebury-tof.
datasets:
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], standardise: true, degrade: {kernel: area, noise: 5, seed: 1}}
factors: [8]
methods:
  - bicubic
  - jbu
  - guided
  - fgs
  - bilateral-solver
  - wls
  - nlm-wls
  - ar
  - rgdr
  - generalized
  - {method: rgif, label: "rgif, as published", set: {iterations: 10}}
  - rgif
  - rgif-fast
  - rgif-plus-fast
  - rgif-plus
tables:
  - {name: mae, title: Errors at 8x, metric: [mae, rmse, mae_edges]}
  - {name: scenes, title: MAE at 8x by scene, metric: mae, columns: scene}

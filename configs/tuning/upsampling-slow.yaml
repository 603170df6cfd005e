# This writes the methods' own defaults, which are released: its lists reproduce them.
title: Parameters of the upsampling rivals that solve a large system, on central crops
datasets:
  - {source: middlebury-tof, crop: 448}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 30}
methods:
  - method: wls
    search:
      smoothness: [0.003, 0.006, 0.012, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2]
      sigma_g: [1.5, 2, 3, 4, 5.5, 7.5, 10, 14, 20, 28]
  - method: ar
    search:
      sigma_depth: [1.4, 2, 3, 4, 6, 9]
      mu: [0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.1]
      sigma_colour: [6.668, 9.4, 13, 19, 27, 38, 54, 76]
      sum_before_squaring: [true, false]
      sigma_shape: [0.1, 1, 3]
  - method: nlm-wls
    search:
      nonlocal: [0.016, 0.03, 0.06, 0.12, 0.25, 0.5, 1, 2, 4]
      edge_scale: [0.25, 0.5, 1, 2, 4]
      local: [0.3, 1, 3, 10, 30, 100, 300]
      sigma_depth: [0.5, 1, 2, 4, 8]
      sigma_colour: [2, 4, 8, 16, 32]
  - method: bilateral-solver
    search:
      lambda: [8, 16, 32, 64, 128, 256, 512, 1024, 2048]
      sigma_space: [3, 4, 6, 8, 12, 16, 24, 32]
      sigma_luma: [2, 3, 4, 6, 10, 16]
      sigma_chroma: [1, 2, 4, 8, 16]

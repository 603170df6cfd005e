# This writes the methods' own defaults, which are released: its lists reproduce them.
title: Parameters of the upsampling rivals that run in about a second
datasets: [middlebury-tof]
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 30}
methods:
  - method: jbu
    search:
      sigma_space: [0.5, 0.65, 0.8, 1, 1.25, 1.5, 1.8, 2.2, 2.7, 3.3, 4, 5, 6]
      sigma_colour: [3, 4.5, 6, 8, 11, 15, 20]
  - method: guided
    search:
      radius: [2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 24]
      epsilon: [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]
  - method: fgs
    search:
      lambda: [8, 15, 30, 60, 120, 250, 500, 1000, 2000, 4000, 8000]
      sigma_colour: [1.5, 2, 3, 4, 5.5, 8, 11, 16, 22, 32]

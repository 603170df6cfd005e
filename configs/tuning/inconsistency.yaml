# This writes the method's own default, which is released: its lists reproduce it.
title: The scale map as an upsampler, for the paper's first figure
datasets:
  - {source: middlebury-tof, crop: 448}
factors: [8]
tune: {metric: mae, per: factor, evaluations: 30}
methods:
  - method: scale-map
    search:
      lambda: [0.01, 0.03, 0.1, 0.2, 0.4, 0.8, 1.6, 3, 5]
      beta: [0.03, 0.12, 0.5, 2, 8, 32, 128, 512]

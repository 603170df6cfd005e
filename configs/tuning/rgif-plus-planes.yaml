# The crops of `make fit` cannot show what large planes gain, so these are searched on whole scenes.
title: The planes of rgif-plus under noise, on Art, Books and Moebius
datasets: [middlebury-tof]
factors: [4, 8, 16]
tune: {metric: mae, per: [], mean: geometric, evaluations: 30}
methods:
  - method: rgif-plus
    tuned: rgif-plus-planes
    search:
      plane_radius.noisy: &factor {scale: log, start: 1, step: 1.3}
      plane_growth.noisy: *factor
      plane_tolerance.noisy: *factor
      plane_width.noisy: *factor

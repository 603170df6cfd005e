# Factors on the chief numbers of rgif-plus, for clean depth. Name your own data here to adapt it to
# one sensor, and use the result with `tuned: rgif-plus-clean`. `make fit` searches all the numbers.
title: rgif-plus for clean depth, on Art, Books and Moebius
datasets:
  - {source: middlebury-30, scenes: ["02", "06", "21"], degrade: &bicubic {kernel: pillow-bicubic, round: false}}
  - {source: nyu-sample, crop: 320, degrade: *bicubic}
factors: [4, 8, 16]
tune: {metric: rmse, per: [], mean: geometric, evaluations: 80}
methods:
  - method: rgif-plus
    tuned: rgif-plus-clean
    set: {sampling: bicubic}
    search:
      reach: &factor {scale: log, start: 1, step: 1.3}
      outer_last: *factor
      luma: *factor
      chroma: *factor
      colour_power_first: *factor
      colour_power_last: *factor
      floor_last: *factor
      delta_first: *factor
      delta_last: *factor
      depth_power_first: *factor
      depth_power_last: *factor
      slope_gain: *factor

# Keys that came with release 1.2, which wrote the run beside this file.
title: Release 1.2
datasets:
  - {source: synthetic, label: synthetic video, scenes: [still], size: [32, 32], frames: 2}
  - source: synthetic
    count: 1
    size: [32, 32]
    degrade: {kernel: first, noise: 2, noise_length: 1.5}
factors: [2]
methods:
  - realsense
  - {method: rgif-plus-fast, set: {outliers: 0, quantity: disparity}}
reference: realsense
tables:
  - {name: ratios, metric: mae, rows: [dataset, variant], over: realsense}

title: rgif-plus away from the benchmark's noise
description: Central crops of the three untuned scenes, with other noise and other downsampling.
datasets:
  - {source: middlebury-tof, label: area, scenes: &untuned [dolls, laundry, reindeer], crop: 640, degrade: {kernel: area, noise: [0, 1, 2.5, 5, 10], seed: 21}}
  - {source: middlebury-tof, label: nearest, scenes: *untuned, crop: 640, degrade: {kernel: nearest, noise: [0, 5], seed: 21}}
factors: [2, 4, 8, 16]
methods:
  - wls
  - rgif
  - rgif-plus
  - {method: rgif-plus, label: "rgif-plus (told sigma 5 and area means)", set: {noise: 5, detect_points: false}}
tables:
  - {name: mae, metric: mae, rows: [dataset, noise, method], columns: factor}
plots:
  - {name: noise, title: MAE over noise levels at 8x, x: noise, y: mae, where: {dataset: area, factor: 8}}

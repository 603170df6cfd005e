title: Expected error against real error
description: >-
  `rgif depth` with no flags estimates each pixel's error. A calibrated estimate has ratios of 1, and
  one that ranks the pixels well leaves little of the MAE in the most certain 80%.
datasets:
  - {label: stereo, source: middlebury-2014, matcher: sgbm, unit: {name: pixels}, factors: 1}
  - {label: "8x, clean", source: lu, factors: 8, degrade: {kernel: area}}
  - {label: "8x, noisy", source: middlebury-tof, crop: 640, factors: 8}
  - {label: 500 points, source: lu, factors: 1, degrade: {points: 500}}
  - {label: LiDAR, source: kitti, scenes: ["10", "13", "16"], factors: 1}
  - {label: time of flight, source: tofmark, factors: 1}
methods:
  - {method: rgif-plus, record: uncertainty}
  - {method: rgif-plus-fast, record: uncertainty}
tables:
  - name: blind-pairs
    title: On a matcher's output for the blind pairs
    metric: &all [certain_mae_ratio, mae, expected_mae, certain_calibration, doubtful_calibration]
    where: {dataset: stereo, split: untuned}
  - {name: inputs, title: On each kind of input, metric: *all, rows: [dataset, method], untuned: false}
plots:
  - name: calibration
    title: Real against expected error on the blind pairs, in pixels
    kind: scatter
    x: expected_mae
    y: mae
    series: scene
    log: xy
    x_range: [0.3, 30]
    y_range: [0.3, 30]
    where: {dataset: stereo, split: untuned, method: rgif-plus}
  - {name: certain, title: Calibration of the most certain pixels, kind: bars, x: dataset, y: certain_calibration, where: {method: rgif-plus}}
  - {name: doubtful, title: Calibration of the least certain pixels, kind: bars, x: dataset, y: doubtful_calibration, where: {method: rgif-plus}}

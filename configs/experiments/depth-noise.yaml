title: Two data terms under heavy noise at 8x, on 41 whole scenes that no search saw
description: The bandwidth is fixed. The search for the one-pixel term started from "small alpha".
# The crops stand beside the verdicts. Dolls, Laundry and Reindeer count at middlebury-30's size.
datasets:
  - {source: middlebury-tof, label: "middlebury-tof, crops", crop: 256, degrade: &heavy {kernel: area, noise: [5, 10], seed: 1}}
  - {source: middlebury-30, without: ["02", "06", "21", "27"], degrade: *heavy}
  - {source: lu, shrink: 2, degrade: *heavy}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], shrink: 2, standardise: true, degrade: *heavy}
factors: [8]
methods:
  - {method: rgif, label: "patch, robust", set: {preset: depth, adapt: false, iterations: 10}}
  - {method: rgif, label: "patch, robust, retuned", tuned: rgif-fixed-noise}
  - {method: rgif, label: "pixel, L2", set: {preset: depth, adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
  - {method: rgif, label: "pixel, L2, small alpha", tuned: data-pixel-l2}
  - {method: rgif, label: "pixel, L2, retuned", tuned: rgif-pixel-noise}
tables:
  - {name: mae, metric: mae, columns: noise, mean: geometric, where: {dataset: [middlebury-30, lu, middlebury-2014]}}

title: The data term
description: >-
  First the paper's comparison, which changes the solver and the bandwidth along with the data term.
  Then the data term alone, inside RGIF at a fixed bandwidth, with alpha tuned for each or as
  published.
datasets: [middlebury-tof]
factors: [2, 4, 8, 16]
methods:
  - {method: rgdr, record: data_view}
  - {method: bm3d-rgdr, record: data_view}
  - {method: rgif, label: "rgif, as published", set: {preset: depth, iterations: 10}, record: data_view}
  - rgif
  - {method: rgif, label: "pixel, L2", tuned: data-pixel-l2}
  - {method: rgif, label: "pixel, robust", tuned: data-pixel-robust}
  - {method: rgif, label: "patch, L2", tuned: data-patch-l2}
  - {method: rgif, label: "patch, robust", tuned: data-patch-robust}
  - {method: rgif, label: "patch, L2, as published", set: {preset: depth, adapt: false, iterations: 10, lambda_d: inf}}
  - {method: rgif, label: "pixel, L2, as published", set: {preset: depth, adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
tables:
  - {name: paper, title: "MAE, as the paper compares data terms", metric: mae, columns: factor, where: &paper {method: [rgdr, bm3d-rgdr, "rgif, as published", rgif]}}
  - name: clean
    title: MAE of each data term inside RGIF
    metric: mae
    columns: factor
    where: &clean {method: ["pixel, L2", "pixel, robust", "patch, L2", "patch, robust"]}
  - name: published
    title: MAE of each data term with the paper's alpha
    metric: mae
    columns: factor
    where: {method: ["rgif, as published", "patch, L2, as published", "pixel, L2, as published"]}
plots:
  - {name: paper, title: The paper's comparison of data terms, kind: bars, x: factor, y: mae, where: *paper}
  - {name: clean, title: Data terms inside RGIF, kind: bars, x: factor, y: mae, where: *clean}

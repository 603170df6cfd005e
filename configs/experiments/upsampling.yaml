title: Depth upsampling on Middlebury
description: >-
  The paper's benchmark at full size. "rgif, as published" is the paper's algorithm, and `rgif` our
  faster schedule for it. They, "ar, as published", RGDR and generalized smoothing use their authors' parameters, except
  RGDR's bandwidth window at 16x. The other rows were tuned on Art, Books and Moebius.
datasets: [middlebury-tof]
factors: [2, 4, 8, 16]
methods:
  - bicubic
  - jbu
  - guided
  - fgs
  - bilateral-solver
  - wls
  - nlm-wls
  - ar
  - {method: ar, label: "ar, as published", set: {mu: 0.1, sigma_colour: 6.668, sigma_depth: 4, sigma_shape: 0.1, sum_before_squaring: true}}
  - rgdr
  - {label: "rgdr, published images", manifest: published-rgdr}
  - generalized
  - {method: rgif, label: "rgif, fixed lambda", set: {preset: depth, adapt: false, iterations: 10}}
  - {method: rgif, label: "rgif, as published", set: {preset: depth, iterations: 10}, record: bandwidth}
  - {method: rgif, label: "rgif, retuned", tuned: rgif-benchmark}
  - {method: rgif, record: bandwidth}
  - rgif-fast
  - rgif-plus-fast
  - rgif-plus
tables:
  - {name: mae, metric: mae, columns: factor}
  - {name: mae-rounded, metric: mae_rounded, columns: factor}
  - name: scenes
    title: MAE of RGIF by scene
    metric: mae
    where: {method: ["rgif, fixed lambda", "rgif, as published", rgif, rgif-plus]}
    rows: [factor, method]
    columns: scene
  - name: metrics-8x
    title: Every metric at 8x
    metric: [mae, rmse, psnr, bad, mae_edges, mae_texture, seconds, peak_mb]
    where: {factor: 8}
plots:
  - name: mean-mae
    title: Mean MAE over six scenes
    kind: bars
    x: factor
    y: mae
    where: {method: [guided, wls, nlm-wls, ar, rgdr, generalized, "rgif, as published", rgif, rgif-plus]}
  - {name: error-against-time, title: Error against time at 8x, kind: scatter, x: seconds, y: mae, log: x, where: {factor: 8}}
viewer:
  where: {factor: 8, scene: [art, books, dolls]}

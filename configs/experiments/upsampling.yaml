title: Depth upsampling on Middlebury
description: >-
  The paper's benchmark at full size. "rgif, as published" is the paper's algorithm, and `rgif` our
  faster schedule for it. They, RGDR and generalized smoothing use their authors' parameters, except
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
  - rgdr
  - {label: "rgdr, published images", manifest: published-rgdr}
  - generalized
  - {method: rgif, label: "rgif, fixed lambda", set: {adapt: false, iterations: 10}}
  - {method: rgif, label: "rgif, as published", set: {iterations: 10}, record: bandwidth}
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
panels:
  - name: results-8x
    title: Results at 8x, with RGIF's bandwidth map
    where: {factor: 8, scene: [art, dolls]}
    columns: [guide, truth, nlm-wls, ar, rgif, {method: rgif, show: bandwidth}]
    zoom: {art: [0.68, 0.55, 0.25], dolls: [0.5, 0.45, 0.22]}
  - name: errors-8x
    title: Error maps at 8x, on one scale
    where: {factor: 8, scene: [art, dolls]}
    columns: [{method: nlm-wls, show: error}, {method: ar, show: error}, {method: rgif, show: error}, {method: rgif-plus, show: error}]
  - name: texture-copy-and-blur
    title: Blurred edges (Art) and copied texture (Books) at 8x
    where: {factor: 8, scene: [art, books]}
    columns: [guide, truth, bicubic, jbu, wls, ar, rgif, rgif-plus]
    zoom: {art: [0.45, 0.3, 0.2], books: [0.25, 0.55, 0.2]}
    crop: true
    per_row: 4
viewer:
  where: {factor: 8, scene: [art, books, dolls]}

title: Keys that release 1.0 took
description: Only ever add to this file.
task: upsample
datasets:
  - source: synthetic
    label: generated
    scenes: [1, 2]
    tuning_scenes: [1]
    size: [48, 32]
    crop: [24]
    degrade: {kernel: bicubic, noise: [2, 5], seed: 3}
factors: [2, 4x]
reference: exact
viewer: {where: {factor: 4}}
tune: {metric: mae, per: [factor], evaluations: 2}
methods:
  - bicubic
  - {method: jbu, tuned: jbu}
  - {method: guided, grid: {radius: [1, 2]}, search: {epsilon: [10, 100, 1000]}}
  - method: rgif
    label: exact
    set: {iterations: 2, r_d: 2, r_s: 2}
    record: [trace, energy, residuals, bandwidth, data_view]
  - label: copy
    command: [cp, "{input}", "{output}"]
    time_limit: 10
    input_format: npy
    output_format: npy
  - {label: stored, folder: ., pattern: "{scene}/x{factor}.png"}
tables:
  - name: errors
    title: Errors
    where: {noise: 5}
    metric: [mae, mae_rounded, rmse, psnr, bad, mae_edges, mae_texture, distance, seconds, peak_mb]
    rows: [variant, split]
    mean: geometric
  - name: factors
    metric: mae
    columns: factor
    published: [{label: none, source: this test, values: [1, 2]}]
plots:
  - {name: lines, kind: lines, x: factor, y: mae, series: method, log: xy}
  - {name: bars, kind: bars, x: scene, y: rmse}
  - {name: front, kind: scatter, x: seconds, y: mae}
  - {name: trace, kind: trace, y: energy}
  - {name: residuals, kind: residuals}
panels:
  - name: panel
    columns: [input, guide, truth, bicubic, {method: exact, show: error}]
    zoom: {1: [0.1, 0.1, 0.5]}
    per_row: 3
    error_max: 10

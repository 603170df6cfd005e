title: Convergence of upsampling at 8x
description: Thirty exact reweightings at a fixed bandwidth, where the energy is one function throughout.
datasets:
  - {source: middlebury-tof, crop: 256}
  - {source: middlebury-30, without: ["02", "06", "21", "27", "14", "18", "24"], crop: 128, degrade: &paper {kernel: area, noise: 5, seed: 1}}
  - {source: lu, crop: 128, degrade: *paper}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], standardise: true, crop: 128, degrade: *paper}
factors: [8]
methods:
  - method: rgif
    set: {adapt: false, iterations: 30, tolerance: 0.01}
    grid: {alpha: [0.3, 0.6, 0.8, 0.9, 0.95, 0.99]}
    record: [trace, energy]
tables:
  - {name: convergence, title: After 30 iterations at 8x, metric: [mae, rebound, final_change, energy_rise], rows: alpha}
plots:
  - {name: mae, title: MAE at 8x, kind: trace, y: mae, series: alpha}
  - {name: energy, title: Energy at 8x, kind: trace, y: energy, series: alpha}
panels:
  - {name: alphas, title: Three values of alpha at 8x, where: {scene: art, alpha: [0.3, 0.9, 0.99]}, columns: [truth, rgif]}

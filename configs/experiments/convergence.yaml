title: Convergence of upsampling at 8x
description: >-
  Thirty exact reweightings at a fixed bandwidth, where the energy is one function throughout. The paper's six
  scenes are whole, and the others are central crops.
datasets:
  - middlebury-tof
  - {source: middlebury-30, without: ["02", "06", "21", "27", "14", "18", "24"], crop: 128, degrade: &paper {kernel: area, noise: 5, seed: 1}}
  - {source: lu, crop: 128, degrade: *paper}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], standardise: true, crop: 128, degrade: *paper}
factors: [8]
methods:
  - method: rgif
    set: {preset: depth, adapt: false, iterations: 30, tolerance: 0.01}
    grid: {alpha: [0.3, 0.6, 0.8, 0.9, 0.95, 0.99]}
    record: [trace, energy]
tables:
  - {name: convergence, title: After 30 iterations at 8x, metric: [mae, rebound, final_change, energy_rise], rows: [dataset, alpha], untuned: false}
plots:
  - {name: mae, title: "MAE at 8x, on the paper's six scenes", kind: trace, y: mae, series: alpha, where: &own {dataset: middlebury-tof}}
  - {name: energy, title: "Energy at 8x, on the paper's six scenes", kind: trace, y: energy, series: alpha, where: *own}
  - {name: mae-pooled, title: "MAE at 8x, pooled over small crops of 38 other scenes", kind: trace, y: mae, series: alpha, where: {dataset: [middlebury-30, lu, middlebury-2014]}}

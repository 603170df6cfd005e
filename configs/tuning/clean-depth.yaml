title: Every rival and RGIF for clean depth, on central crops of Art, Books and Moebius
datasets:
  - {source: middlebury-30, scenes: ["02", "06", "21"], crop: 256, degrade: {kernel: pillow-bicubic, round: false}}
factors: [4, 8, 16]
tune: {metric: rmse, per: factor, evaluations: 40}
methods:
  - method: jbu
    tuned: jbu-clean
    search:
      sigma_space: {from: 0.2, to: 3, start: 0.6, scale: log}
      sigma_colour: &colour {from: 2, to: 80, start: 12, scale: log}
  - method: guided
    tuned: guided-clean
    search:
      radius: {from: 1, to: 16, start: 2, scale: log}
      epsilon: {from: 0.1, to: 10000, start: 30, scale: log}
  - method: bilateral
    tuned: bilateral-clean
    search:
      sigma_space: {from: 0.5, to: 16, start: 2, scale: log}
      sigma_colour: *colour
  - method: fgs
    tuned: fgs-clean
    search:
      lambda: {from: 0.1, to: 300, start: 3, scale: log}
      sigma_colour: {<<: *colour, start: 6}
  - method: bilateral-solver
    tuned: bilateral-solver-clean
    search:
      lambda: {from: 0.03, to: 100, start: 1, scale: log}
      sigma_space: {from: 1, to: 16, start: 4, scale: log}
      sigma_luma: &cell {from: 1, to: 32, start: 6, scale: log}
      sigma_chroma: *cell
  - method: wls
    tuned: wls-clean
    search:
      smoothness: {from: 0.003, to: 10, start: 0.1, scale: log}
      sigma_g: {<<: *colour, start: 5}
      radius: &window {from: 1, to: 12, start: 3, scale: log}
  - method: nlm-wls
    tuned: nlm-wls-clean
    search:
      local: {from: 0.01, to: 100, start: 0.3, scale: log}
      nonlocal: {from: 0.001, to: 10, start: 0.03, scale: log}
      sigma_colour: *colour
      sigma_depth: &depth {from: 1, to: 60, start: 8, scale: log}
      edge_scale: {from: 0.25, to: 30, start: 2, scale: log}
  - method: ar
    tuned: ar-clean
    set: {sum_before_squaring: false}
    search:
      mu: {from: 0.0001, to: 10, start: 0.03, scale: log}
      sigma_depth: {<<: *depth, start: 4}
      sigma_colour: {<<: *colour, start: 19}
      sigma_shape: {from: 0.1, to: 10, start: 1, scale: log}
  - method: rgdr
    tuned: rgdr-clean
    search:
      alpha: &alpha {from: 0.3, to: 0.99, start: 0.8}
      radius: *window
      sigma_colour: *colour
      sweeps: {from: 1, to: 32, start: 8, scale: log}
  - method: generalized
    tuned: generalized-clean
    search:
      lambda: {from: 0.02, to: 10, start: 0.5, scale: log}
      truncation: {from: 0.01, to: 1, start: 0.1, scale: log}
      radius: *window
      stride: [1, 2]
  - method: scale-map
    tuned: scale-map-clean
    search:
      lambda: {from: 0.3, to: 100, start: 5, scale: log}
      beta: {from: 0.03, to: 100, start: 1, scale: log}
  - method: rgif
    tuned: rgif-clean
    search:
      alpha: *alpha
      r_d: {from: 0, to: 7, start: 1}
      r_s: *window
      sigma_g: *colour
      lambda_d: *depth
      lambda_s: *depth

title: RGIF and the upsampling rivals under the paper's noise, from their defaults, on central crops
datasets:
  - {source: middlebury-tof, crop: 320}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-retuned
    start: data-patch-robust
    search:
      alpha: {from: 0.5, to: 0.98, step: 0.04}
      sigma_g: {from: 4, to: 30, scale: log, start: 10}
      lambda_d: {from: 3, to: 20, scale: log, start: 7}
      lambda_s: {from: 3, to: 20, scale: log, start: 7}
  - method: jbu
    tuned: jbu-retuned
    search:
      sigma_space: {from: 0.5, to: 6, scale: log}
      sigma_colour: {from: 3, to: 20, scale: log}
  - method: guided
    tuned: guided-retuned
    search:
      radius: {from: 2, to: 24, scale: log}
      epsilon: {from: 1, to: 1024, scale: log}
  - method: fgs
    tuned: fgs-retuned
    search:
      lambda: {from: 8, to: 8000, scale: log}
      sigma_colour: {from: 1.5, to: 32, scale: log}
  - method: wls
    tuned: wls-retuned
    search:
      smoothness: {from: 0.003, to: 3.2, scale: log}
      sigma_g: {from: 1.5, to: 28, scale: log}
  - method: ar
    tuned: ar-retuned
    set: {sum_before_squaring: false}
    search:
      sigma_depth: {from: 1.4, to: 9, scale: log}
      mu: {from: 0.0001, to: 0.1, scale: log}
      sigma_colour: {from: 6.668, to: 76, scale: log}
      sigma_shape: {from: 0.1, to: 3, scale: log}
  - method: nlm-wls
    tuned: nlm-wls-retuned
    search:
      nonlocal: {from: 0.016, to: 4, scale: log}
      edge_scale: {from: 0.25, to: 4, scale: log}
      local: {from: 0.3, to: 300, scale: log}
      sigma_depth: {from: 0.5, to: 8, scale: log}
      sigma_colour: {from: 2, to: 32, scale: log}
  - method: bilateral-solver
    tuned: bilateral-solver-retuned
    search:
      lambda: {from: 8, to: 2048, scale: log}
      sigma_space: {from: 3, to: 32, scale: log}
      sigma_luma: {from: 2, to: 16, scale: log}
      sigma_chroma: {from: 1, to: 16, scale: log}
  - method: rgdr
    tuned: rgdr-retuned
    search: &rgdr
      alpha: {from: 0.5, to: 0.99, step: 0.04}
      sigma_space: {from: 3, to: 18, scale: log}
      sigma_colour: {from: 4, to: 30, scale: log}
  - {method: bm3d-rgdr, tuned: bm3d-rgdr-retuned, search: *rgdr}

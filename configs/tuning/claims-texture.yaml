title: RGIF and its rivals retuned for the error on textured, smooth depth at 8x
datasets:
  - {source: middlebury-tof, crop: 320}
factors: [8]
tune: {metric: mae_texture, per: factor, evaluations: 30}
methods:
  - method: rgif
    tuned: claims-texture-rgif
    start: data-patch-robust
    search:
      alpha: {from: 0.5, to: 0.98, step: 0.04}
      sigma_g: {from: 4, to: 30, scale: log, start: 10}
      lambda_d: {from: 3, to: 20, scale: log, start: 7}
      lambda_s: {from: 3, to: 20, scale: log, start: 7}
  - method: jbu
    tuned: claims-texture-jbu
    search:
      sigma_space: {from: 0.5, to: 6, scale: log}
      sigma_colour: {from: 3, to: 20, scale: log}
  - method: wls
    tuned: claims-texture-wls
    search:
      smoothness: {from: 0.003, to: 3.2, scale: log}
      sigma_g: {from: 1.5, to: 28, scale: log}
  - method: ar
    tuned: claims-texture-ar
    search:
      sigma_depth: {from: 1.4, to: 9, scale: log}
      mu: {from: 0.0001, to: 0.1, scale: log}
      sigma_colour: {from: 6, to: 76, scale: log}

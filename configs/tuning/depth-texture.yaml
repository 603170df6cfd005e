title: RGIF and its rivals for the error on textured, smooth depth at 8x, on Moebius and Teddy, whole
datasets:
  - {source: middlebury-30, scenes: ["21", "27"], degrade: {kernel: area, noise: 5, seed: 1}}
factors: [8]
tune: {metric: mae_texture, per: factor, evaluations: 14, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-texture
    start: rgif-published
    search:
      alpha: {step: 0.05}
      lambda_s: &width {scale: log, step: 1.4}
      sigma_g: *width
      lambda_d: *width
  - method: jbu
    tuned: jbu-texture
    search: {sigma_space: *width, sigma_colour: *width}
  - method: wls
    tuned: wls-texture
    search: {sigma_g: *width, smoothness: &weight {scale: log, step: 3}}
  - method: ar
    tuned: ar-texture
    search: {sigma_depth: *width, sigma_colour: *width, mu: *weight}

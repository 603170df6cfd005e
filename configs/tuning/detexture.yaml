title: Parameters for texture smoothing
task: detexture
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [160, 128]}
tune: {metric: psnr, evaluations: 40, by: 0.2}
methods:
  - method: rgif
    tuned: rgif-pictures
    set: {preset: texture}
    search:
      alpha: {from: 0.05, to: 0.99, widen: false, step: 0.08, start: 0.9}
      sigma_g: {scale: log, step: 2, start: 15}
      lambda_d: {scale: log, step: 2, start: 10}
      lambda_s: {scale: log, step: 2, start: 10}
      share_weights: [true, false]
  - method: rgif
    label: RGDR's data term
    tuned: rgif-pixel-pictures
    set: {preset: texture, r_d: 0, lambda_d: inf}
    search:
      alpha: {from: 0.05, to: 0.99, widen: false, step: 0.08, start: 0.9}
      sigma_g: {scale: log, step: 2, start: 15}
      lambda_s: {scale: log, step: 2, start: 10}
      share_weights: [true, false]
  - method: rgif
    label: no guide weight
    tuned: rgif-unguided-pictures
    set: {preset: texture, sigma_g: inf}
    search:
      alpha: {from: 0.05, to: 0.99, widen: false, step: 0.08, start: 0.9}
      lambda_d: {scale: log, step: 2, start: 10}
      lambda_s: {scale: log, step: 2, start: 10}
      share_weights: [true, false]
  - method: rolling-guidance
    tuned: rolling-guidance-pictures
    search: {sigma_space: &width {scale: log, step: 2}, sigma_colour: *width}
  - method: rtv
    tuned: rtv-pictures
    search: {lambda: *width, sigma: *width}

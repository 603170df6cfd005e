title: Parameters for clip art
task: dejpeg
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [160, 128], degrade: {quality: 20}}
tune: {metric: psnr, evaluations: 30, by: 0.2}
methods:
  - method: rgif
    tuned: rgif-pictures
    set: {preset: clipart}
    search:
      alpha: {from: 0.05, to: 0.99, widen: false, step: 0.08, start: 0.9}
      sigma_g: {scale: log, step: 2, start: 15}
      lambda_d: {scale: log, step: 2, start: 10}
      lambda_s: {scale: log, step: 2, start: 10}
      share_weights: [true, false]
  - method: l0
    tuned: l0-pictures
    # Kappa sets the number of steps, which no search varies.
    set: {kappa: 1.1}
    search: {lambda: &width {scale: log, step: 2}}
  - method: weighted-median
    tuned: weighted-median-pictures
    search: {radius: *width, sigma_colour: *width}

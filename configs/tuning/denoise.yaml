title: Parameters for guided denoising, with shadows in the guide
task: denoise
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [192, 144], shadows: true, degrade: {noise: 10, seed: 1}}
  - {source: middlebury-30, photographs: true, crop: 192, shadows: true, degrade: {noise: 10, seed: 1}}
tune: {metric: psnr, evaluations: 30, by: 0.2}
methods:
  - method: rgif
    tuned: rgif-pictures
    set: {preset: flash}
    search:
      alpha: {step: 0.2, start: 0.7}
      sigma_g: {scale: log, step: 2, start: 5}
      lambda_d: {scale: log, step: 2, start: 5}
      lambda_s: {scale: log, step: 2, start: 5}
      share_weights: [true, false]
  - method: guided
    tuned: guided-pictures
    search: {radius: &width {scale: log, step: 2}, epsilon: &weight {scale: log, step: 4}}
  - method: scale-map
    tuned: scale-map-pictures
    search: {lambda: *width, beta: *weight}

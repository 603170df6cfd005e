title: Parameters for smoothing noise without a guide
task: filter
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [192, 144], degrade: {noise: 10, seed: 1}}
  - {source: middlebury-30, photographs: true, crop: 192, degrade: {noise: 10, seed: 1}}
tune: {metric: psnr, evaluations: 30, by: 0.2}
methods:
  - method: rgif
    tuned: rgif-pictures
    search:
      alpha: {step: 0.2, start: 0.9}
      sigma_g: {scale: log, step: 2, start: 10}
      lambda_d: {scale: log, step: 2, start: 7}
      lambda_s: {scale: log, step: 2, start: 7}
  - method: bilateral
    tuned: bilateral-pictures
    search: {sigma_space: &width {scale: log, step: 2}, sigma_colour: *width}
  - method: guided
    tuned: guided-pictures
    search: {radius: *width, epsilon: &weight {scale: log, step: 4}}
  - method: farbman
    tuned: farbman-pictures
    search: {lambda: *weight, exponent: {step: 0.4}}

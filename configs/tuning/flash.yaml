title: Parameters for guided denoising on real flash pairs, at each noise
task: denoise
datasets:
  - {source: flash-rooms, scenes: ["01", "03", "05", "07", "09", "11"], crop: 128, degrade: {noise: [2, 10, 25, 50], seed: 1}}
tune: {metric: psnr, per: noise, evaluations: 24, by: 0.02}
methods:
  - method: rgif
    tuned: rgif-flash
    search:
      alpha: {step: 0.15, start: 0.2}
      sigma_g: {scale: log, step: 2, start: 4}
      lambda_d: {scale: log, step: 2, start: 30}
      lambda_s: {scale: log, step: 2, start: 14}
  - method: guided
    tuned: guided-flash
    search: {radius: &width {scale: log, step: 2}, epsilon: &weight {scale: log, step: 4}}
  - method: scale-map
    tuned: scale-map-flash
    search: {lambda: *width, beta: *weight}

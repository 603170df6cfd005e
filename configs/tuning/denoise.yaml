title: Parameters for guided denoising
task: denoise
datasets:
  - {source: synthetic, scenes: [clean-101, clean-102, shadow-103, shadow-104], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-retuned
    search:
      lambda_d: {from: 5, to: 80, start: 20, scale: log}
      lambda_s: {from: 3.5, to: 28, start: 10, scale: log}
      alpha: {from: 0.05, to: 0.9, start: 0.3}
      sigma_g: {from: 1.2, to: 10, start: 3.5, scale: log}
  - method: guided
    tuned: guided-retuned
    search:
      radius: {from: 1, to: 12, start: 4, scale: log}
      epsilon: {from: 0.015, to: 16, start: 1, scale: log}
  - method: scale-map
    tuned: scale-map-retuned
    search:
      lambda: {from: 0.6, to: 160, start: 10, scale: log}
      beta: {from: 0.03, to: 128, start: 2, scale: log}

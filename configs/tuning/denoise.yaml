title: Parameters for guided denoising
task: denoise
datasets:
  - {source: synthetic, scenes: [clean-101, clean-102, shadow-103, shadow-104], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-tuned
    search:
      lambda_d: [5, 7, 10, 14, 20, 28, 40, 80]
      lambda_s: [3.5, 5, 7, 10, 14, 20, 28]
      alpha: [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9]
      sigma_g: [1.2, 1.8, 2.5, 3.5, 5, 7, 10]
  - method: guided
    tuned: guided-tuned
    search:
      radius: [1, 2, 3, 4, 6, 8, 12]
      epsilon: [0.015, 0.06, 0.25, 1, 4, 16]
  - method: scale-map
    tuned: scale-map-tuned
    search:
      lambda: [0.6, 1.2, 2.5, 5, 10, 20, 40, 80, 160]
      beta: [0.03, 0.12, 0.5, 2, 8, 32, 128]

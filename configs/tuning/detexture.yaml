title: Parameters for texture smoothing
task: detexture
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-tuned
    search:
      lambda_d: [7, 10, 14, 20, 28, 40]
      lambda_s: [2.5, 3.5, 5, 7, 10, 14]
      sigma_g: [7, 10, 15, 22, 33, 50]
      alpha: [0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99]
  - method: rolling-guidance
    tuned: rolling-guidance-tuned
    search:
      sigma_space: [1.5, 2, 3, 4, 6, 8]
      sigma_colour: [10, 15, 25, 35, 50, 70, 100]
  - method: rtv
    tuned: rtv-tuned
    search:
      lambda: [0.0012, 0.0025, 0.005, 0.01, 0.02, 0.04]
      sigma: [1, 1.5, 2, 3, 4, 6]

title: Parameters for clip art
task: dejpeg
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192], degrade: {quality: 20}}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-tuned
    search:
      lambda_d: [5, 7, 10, 14, 20, 28]
      lambda_s: [2.5, 3.5, 5, 7, 10, 14]
      sigma_g: [3.5, 5, 7, 10, 15, 22]
      alpha: [0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99]
  - method: l0
    tuned: l0-tuned
    search:
      lambda: [0.001, 0.002, 0.005, 0.01, 0.02, 0.04, 0.08]
      kappa: [1.1, 1.2, 1.5, 2]
  - method: weighted-median
    tuned: weighted-median-tuned
    search:
      radius: [5, 7, 10, 14, 20]
      sigma_colour: [7, 10, 14, 20, 28, 40, 56]

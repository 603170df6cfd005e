title: Parameters for detail enhancement
task: enhance
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-tuned
    set: {preset: detail}
    search:
      alpha: [0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95]
      lambda_s: [1.2, 1.8, 2.5, 3.5, 5, 7, 10]
      sigma_g: [1.8, 2.5, 3.5, 5, 7, 10, 14]
  - method: adaptive-manifolds
    tuned: adaptive-manifolds-tuned
    search:
      sigma_space: [2, 3, 4, 6, 8, 12, 16, 24]
      sigma_colour: [5, 7, 10, 14, 20, 28, 40, 56]
  - method: farbman
    tuned: farbman-tuned
    search:
      lambda: [0.004, 0.008, 0.016, 0.03, 0.06, 0.125, 0.25, 0.5, 1]
      exponent: [1, 1.2, 1.5, 1.8, 2.2]

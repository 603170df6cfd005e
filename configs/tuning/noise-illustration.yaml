title: Parameters for smoothing a noisy piecewise-constant picture
task: filter
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-tuned
    search:
      sigma_g: [10, 22, 50, 100, inf]
      lambda_d: [5, 7, 10, 14, 20, 28]
      lambda_s: [1.8, 2.5, 3.5, 5, 7, 10]
      alpha: [0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98]
  - method: bilateral
    tuned: bilateral-tuned
    search:
      sigma_space: [1.5, 2, 3, 4, 6, 8]
      sigma_colour: [30, 42, 60, 85, 120, 170]
  - method: guided
    tuned: guided-tuned
    search:
      radius: [1, 2, 3, 4, 6, 8]
      epsilon: [100, 200, 400, 800, 1600, 3200]
  - method: farbman
    tuned: farbman-tuned
    search:
      lambda: [0.016, 0.03, 0.06, 0.125, 0.25, 0.5, 1, 2]
      exponent: [1, 1.2, 1.5, 1.8, 2.2]

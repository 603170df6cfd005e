title: Parameters for smoothing a noisy piecewise-constant picture
task: filter
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-retuned
    search:
      sigma_g: {from: 10, to: 1000, start: 50, scale: log}
      lambda_d: {from: 5, to: 28, start: 14, scale: log}
      lambda_s: {from: 1.8, to: 10, start: 5, scale: log}
      alpha: {from: 0.3, to: 0.98, start: 0.8}
  - method: bilateral
    tuned: bilateral-retuned
    search:
      sigma_space: {from: 1.5, to: 8, start: 4, scale: log}
      sigma_colour: {from: 30, to: 170, start: 85, scale: log}
  - method: guided
    tuned: guided-retuned
    search:
      radius: {from: 1, to: 8, start: 4, scale: log}
      epsilon: {from: 100, to: 3200, start: 800, scale: log}
  - method: farbman
    tuned: farbman-retuned
    search:
      lambda: {from: 0.016, to: 2, start: 0.25, scale: log}
      exponent: {from: 1, to: 2.2, start: 1.5}

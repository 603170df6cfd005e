title: Parameters for texture smoothing
task: detexture
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-retuned
    search:
      lambda_d: {from: 7, to: 40, start: 20, scale: log}
      lambda_s: {from: 2.5, to: 14, start: 7, scale: log}
      sigma_g: {from: 7, to: 50, start: 22, scale: log}
      alpha: {from: 0.3, to: 0.99, start: 0.9}
  - method: rolling-guidance
    tuned: rolling-guidance-retuned
    search:
      sigma_space: {from: 1.5, to: 8, start: 4, scale: log}
      sigma_colour: {from: 10, to: 100, start: 35, scale: log}
  - method: rtv
    tuned: rtv-retuned
    search:
      lambda: {from: 0.0012, to: 0.04, start: 0.01, scale: log}
      sigma: {from: 1, to: 6, start: 3, scale: log}

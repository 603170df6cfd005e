title: Parameters for clip art
task: dejpeg
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192], degrade: {quality: 20}}
# Fewer than elsewhere, since L0 smoothing is slow.
tune: {metric: psnr, evaluations: 16}
methods:
  - method: rgif
    tuned: rgif-retuned
    search:
      lambda_d: {from: 5, to: 28, start: 14, scale: log}
      lambda_s: {from: 2.5, to: 14, start: 7, scale: log}
      sigma_g: {from: 3.5, to: 22, start: 10, scale: log}
      alpha: {from: 0.3, to: 0.99, start: 0.9}
  - method: l0
    tuned: l0-retuned
    # Kappa sets the number of steps, which no search varies. At 1.01 there are ten times as many.
    set: {kappa: 1.1}
    search:
      lambda: {from: 0.001, to: 0.08, start: 0.01, scale: log}
  - method: weighted-median
    tuned: weighted-median-retuned
    search:
      radius: {from: 5, to: 20, start: 10, scale: log}
      sigma_colour: {from: 7, to: 56, start: 20, scale: log}

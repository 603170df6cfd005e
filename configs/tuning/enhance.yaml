title: Parameters for detail enhancement
task: enhance
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
# A filter that enhances nothing reverses nothing, so the detail must stay near the ideal.
tune: {metric: reversal, keep: {detail_gain: [0.85, 1.15]}, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-retuned
    set: {preset: detail}
    search:
      alpha: {from: 0.2, to: 0.95, start: 0.65}
      lambda_s: {from: 1.2, to: 10, start: 3.5, scale: log}
      sigma_g: {from: 1.8, to: 14, start: 5, scale: log}
  - method: adaptive-manifolds
    tuned: adaptive-manifolds-retuned
    search:
      sigma_space: {from: 2, to: 24, start: 8, scale: log}
      sigma_colour: {from: 5, to: 56, start: 20, scale: log}
  - method: farbman
    tuned: farbman-retuned
    search:
      lambda: {from: 0.004, to: 1, start: 0.06, scale: log}
      exponent: {from: 1, to: 2.2, start: 1.5}

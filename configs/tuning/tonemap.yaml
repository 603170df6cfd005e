title: Parameters for tone mapping
task: tonemap
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
# A filter that keeps no detail makes no halo, so the detail must stay near the ideal.
tune: {metric: halo, keep: {detail_gain: [0.85, 1.15]}, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-retuned
    set: {preset: tonemap}
    search:
      sigma_g: {from: 1.2, to: 20, start: 3.5, scale: log}
      lambda_s: {from: 1.8, to: 20, start: 5, scale: log}
      lambda_d: {from: 1.8, to: 20, start: 5, scale: log}
  - method: l0
    tuned: l0-retuned
    search:
      lambda: {from: 0.00003, to: 0.03, start: 0.001, scale: log}
      growth: {from: 1, to: 8, start: 4, scale: log}
  - method: farbman
    tuned: farbman-retuned
    search:
      lambda: {from: 0.004, to: 1, start: 0.06, scale: log}
      growth: {from: 4, to: 16, start: 8, scale: log}

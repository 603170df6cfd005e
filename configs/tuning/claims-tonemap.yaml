title: RGIF's tone mapping retuned for gradient reversals
task: tonemap
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
# A filter that keeps no detail reverses none, so the detail must stay near the ideal.
tune: {metric: reversal, keep: {detail_gain: [0.85, 1.15]}, evaluations: 30}
methods:
  - method: rgif
    tuned: claims-reversals
    set: {preset: tonemap}
    search:
      sigma_g: {from: 1.2, to: 20, start: 3.5, scale: log}
      lambda_s: {from: 1.8, to: 20, start: 5, scale: log}
      lambda_d: {from: 1.8, to: 20, start: 5, scale: log}

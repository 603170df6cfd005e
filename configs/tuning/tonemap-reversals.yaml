title: RGIF's tone mapping for gradient reversals
task: tonemap
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [480, 64]}
# A filter that keeps no detail reverses none, so the detail must stay near the ideal.
tune: {metric: reversal, keep: {detail_gain: [0.85, 1.15]}, evaluations: 20, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-reversals
    set: {preset: tonemap}
    search:
      sigma_g: {scale: log, step: 3, start: 20}
      lambda_d: {scale: log, step: 3, start: 20}
      lambda_s: {scale: log, step: 3, start: 20}

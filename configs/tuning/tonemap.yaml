title: Parameters for tone mapping
task: tonemap
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [480, 64]}
# A filter that keeps no detail makes no halo, so the detail must stay near the ideal.
# One that flattens the base makes none either, so the PSNR has a floor.
tune: {metric: halo, keep: {detail_gain: [0.85, 1.15], psnr: [30, 100]}, evaluations: 20, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-pictures
    set: {preset: tonemap}
    search:
      sigma_g: {scale: log, step: 3, start: 20}
      lambda_d: {scale: log, step: 3, start: 20}
      lambda_s: {scale: log, step: 3, start: 20}
  - method: l0
    tuned: l0-pictures
    search: {lambda: &weight {scale: log, step: 4}, growth: &width {scale: log, step: 2}}
  - method: farbman
    tuned: farbman-pictures
    search: {lambda: *weight, growth: *width}

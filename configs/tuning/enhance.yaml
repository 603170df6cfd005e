title: Parameters for detail enhancement
task: enhance
datasets:
  - {source: synthetic, scenes: [varied-101, varied-102, varied-103, varied-104], size: [480, 64]}
# A filter that enhances nothing reverses nothing, so the detail must stay near the ideal.
# One that flattens the picture reverses nothing either, so the PSNR has a floor.
tune: {metric: reversal, keep: {detail_gain: [0.85, 1.15], psnr: [30, 100]}, evaluations: 80, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-pictures
    set: {preset: detail}
    search:
      alpha: {from: 0.05, to: 0.99, widen: false, step: 0.08, start: 0.8}
      sigma_g: {scale: log, step: 2, start: 10}
      lambda_s: {scale: log, step: 2, start: 10}
  - method: adaptive-manifolds
    tuned: adaptive-manifolds-pictures
    # From its default, the search ends in a local minimum with four times the reversals.
    start: adaptive-manifolds-retuned
    search: {sigma_space: &width {scale: log, step: 2}, sigma_colour: *width}
  - method: farbman
    tuned: farbman-pictures
    search: {lambda: *width, exponent: {step: 0.4}}

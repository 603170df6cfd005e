title: Two data terms for the MAE under heavy noise at 8x, on Moebius and Teddy, whole
datasets:
  - {source: middlebury-30, scenes: ["21", "27"], degrade: {kernel: area, noise: [5, 10], seed: 1}}
factors: [8]
tune: {metric: mae, per: noise, evaluations: 14, by_percent: 1}
methods:
  - method: rgif
    label: patch, robust
    tuned: rgif-fixed-noise
    set: {adapt: false}
    start: rgif-published
    search:
      alpha: {step: 0.05}
      lambda_s: &width {scale: log, step: 1.4}
      sigma_g: *width
      lambda_d: *width
  - method: rgif
    label: pixel, L2
    tuned: rgif-pixel-noise
    set: {adapt: false, r_d: 0, lambda_d: inf}
    start: data-pixel-l2
    search:
      alpha: {scale: log, step: 1.8}
      lambda_s: {<<: *width, start: 7}
      sigma_g: {<<: *width, start: 10}

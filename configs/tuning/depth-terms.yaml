title: RGIF and its variants for the error near depth edges, on Moebius and Teddy, whole
datasets:
  - {source: middlebury-30, scenes: ["21", "27"], degrade: {kernel: area, noise: 5, seed: 1}}
factors: [2, 4, 8, 16]
tune: {metric: mae_edges, per: factor, evaluations: 14, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-edges
    start: rgif-published
    search: &model
      alpha: {step: 0.05}
      lambda_s: &width {scale: log, step: 1.4}
      sigma_g: *width
      lambda_d: *width
  - {method: rgif, label: fixed, tuned: rgif-fixed-edges, set: {adapt: false}, start: rgif-published, search: *model}
  - method: rgif
    label: patch, L2
    tuned: rgif-l2-edges
    set: {adapt: false, lambda_d: inf}
    start: rgif-published
    search: {alpha: {from: 0.3, to: 0.995, widen: false, step: 0.06}, lambda_s: *width, sigma_g: *width}

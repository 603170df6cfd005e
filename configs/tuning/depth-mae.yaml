title: RGIF, its variants and its rivals for the MAE of noisy depth, on Moebius and Teddy, whole
datasets:
  - {source: middlebury-30, scenes: ["21", "27"], degrade: {kernel: area, noise: 5, seed: 1}}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 14, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-mae
    start: rgif-published
    search: &model
      alpha: {step: 0.05}
      lambda_s: &width {scale: log, step: 1.4}
      sigma_g: *width
      lambda_d: *width
  - {method: rgif, label: fixed, tuned: rgif-fixed-mae, set: {adapt: false}, start: rgif-published, search: *model}
  # The step stays the paper's: with a small enough one, this is the fixed bandwidth.
  - {method: rgif, label: printed, tuned: rgif-printed-mae, set: {bandwidth_rule: printed}, start: rgif-published, search: *model}
  # The paper's alpha is for a patch of 225 pixels, so one pixel starts from that of `ablation`.
  - method: rgif
    label: pixel, L2
    tuned: rgif-pixel-mae
    set: {adapt: false, r_d: 0, lambda_d: inf}
    start: data-pixel-l2
    search:
      alpha: {scale: log, step: 1.8}
      lambda_s: {<<: *width, start: 7}
      sigma_g: {<<: *width, start: 10}
  - method: ar
    tuned: ar-mae
    search: {sigma_depth: *width, sigma_colour: *width, mu: &weight {scale: log, step: 3}}
  - method: nlm-wls
    tuned: nlm-wls-mae
    search: {sigma_depth: *width, sigma_colour: *width, local: *weight, nonlocal: *weight}
  - method: rgdr
    tuned: rgdr-mae
    search: &rgdr {alpha: {step: 0.05}, sigma_space: *width, sigma_colour: *width}
  - {method: bm3d-rgdr, tuned: bm3d-rgdr-mae, search: *rgdr}

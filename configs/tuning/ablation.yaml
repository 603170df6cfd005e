# The values that this writes are released: its lists reproduce them.
title: Alpha for each data term, at each factor, on central crops
datasets:
  - {source: middlebury-tof, crop: 640}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 30}
methods:
  - method: rgif
    label: pixel, L2
    tuned: data-pixel-l2
    set: {adapt: false, r_d: 0, lambda_d: inf}
    search: &pixel_alphas {alpha: [0.01, 0.02, 0.04, 0.08, 0.15, 0.3, 0.5, 0.7, 0.85, 0.93, 0.97]}
  - method: rgif
    label: pixel, robust
    tuned: data-pixel-robust
    set: {adapt: false, r_d: 0, lambda_d: 7}
    search: *pixel_alphas
  - method: rgif
    label: patch, L2
    tuned: data-patch-l2
    set: {adapt: false, r_d: 7, lambda_d: inf}
    search: &patch_alphas {alpha: [0.1, 0.25, 0.4, 0.6, 0.7, 0.8, 0.9, 0.93, 0.96, 0.98, 0.99]}
  - method: rgif
    label: patch, robust
    tuned: data-patch-robust
    set: {adapt: false, r_d: 7, lambda_d: 7}
    search: *patch_alphas

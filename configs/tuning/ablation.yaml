title: Alpha for each data term, at each factor, on central crops
datasets:
  - {source: middlebury-tof, crop: 640}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 40}
methods:
  - method: rgif
    label: pixel, L2
    tuned: data-pixel-l2
    set: {adapt: false, r_d: 0, lambda_d: inf}
    search: &pixel_alphas {alpha: {from: 0.01, to: 0.97, start: 0.3}}
  - method: rgif
    label: pixel, robust
    tuned: data-pixel-robust
    set: {adapt: false, r_d: 0, lambda_d: 7}
    search: *pixel_alphas
  - method: rgif
    label: patch, L2
    tuned: data-patch-l2
    set: {adapt: false, r_d: 7, lambda_d: inf}
    search: &patch_alphas {alpha: {from: 0.1, to: 0.99, start: 0.8}}
  - method: rgif
    label: patch, robust
    tuned: data-patch-robust
    set: {adapt: false, r_d: 7, lambda_d: 7}
    search: *patch_alphas

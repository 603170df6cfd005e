title: Alpha for each data term, at each noise level, on central crops
datasets:
  - {source: middlebury-tof, crop: 640, degrade: {kernel: area, noise: [0, 2.5, 5, 10], seed: 1}}
factors: [8]
tune: {metric: mae, per: noise, evaluations: 40}
methods:
  - method: rgif
    label: pixel, L2
    tuned: noise-pixel-l2
    set: {adapt: false, r_d: 0, lambda_d: inf}
    search: &pixel_alphas {alpha: {from: 0.01, to: 0.97, start: 0.3}}
  - method: rgif
    label: pixel, robust
    tuned: noise-pixel-robust
    set: {adapt: false, r_d: 0, lambda_d: 7}
    search: *pixel_alphas
  - method: rgif
    label: patch, L2
    tuned: noise-patch-l2
    set: {adapt: false, r_d: 7, lambda_d: inf}
    search: &patch_alphas {alpha: {from: 0.1, to: 0.99, start: 0.8}}
  - method: rgif
    label: patch, robust
    tuned: noise-patch-robust
    set: {adapt: false, r_d: 7, lambda_d: 7}
    search: *patch_alphas

title: RGIF retuned for the MAE of noisy depth, with a fixed bandwidth and with the printed update
description: upsampling-retuned.yaml does the same for the adaptive bandwidth.
datasets:
  - {source: middlebury-tof, crop: 320}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 30}
methods:
  - method: rgif
    label: fixed
    tuned: claims-mae-fixed
    set: {adapt: false}
    start: &start data-patch-robust
    search: &model
      alpha: {from: 0.5, to: 0.98, step: 0.04}
      sigma_g: {from: 4, to: 30, scale: log, start: 10}
      lambda_d: {from: 3, to: 20, scale: log, start: 7}
      lambda_s: {from: 3, to: 20, scale: log, start: 7}
  - method: rgif
    label: printed
    tuned: claims-mae-printed
    # The step stays the paper's: with a small enough one, this is the fixed bandwidth.
    set: {bandwidth_rule: printed}
    start: *start
    search: *model

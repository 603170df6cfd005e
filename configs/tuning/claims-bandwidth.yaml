title: RGIF retuned for the error near depth edges, with and without the adaptive bandwidth
datasets:
  - {source: middlebury-tof, crop: 320}
factors: [8, 16]
tune: {metric: mae_edges, per: factor, evaluations: 30}
methods:
  - method: rgif
    label: adaptive
    tuned: claims-edges-adaptive
    start: &start data-patch-robust
    search: &model
      alpha: {from: 0.5, to: 0.98, step: 0.04}
      sigma_g: {from: 4, to: 30, scale: log, start: 10}
      lambda_d: {from: 3, to: 20, scale: log, start: 7}
      lambda_s: {from: 3, to: 20, scale: log, start: 7}
  - {method: rgif, label: fixed, tuned: claims-edges-fixed, set: {adapt: false}, start: *start, search: *model}

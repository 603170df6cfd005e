title: Alpha of the two patch data terms, for the error near depth edges
datasets:
  - {source: middlebury-tof, crop: 320}
factors: [2, 4, 8, 16]
tune: {metric: mae_edges, per: factor, evaluations: 12}
methods:
  - method: rgif
    label: patch, robust
    tuned: claims-edges-patch-robust
    set: {adapt: false}
    search: &alpha {alpha: {from: 0.3, to: 0.99, start: 0.7, step: 0.1}}
  - {method: rgif, label: "patch, L2", tuned: claims-edges-patch-l2, set: {adapt: false, lambda_d: inf}, search: *alpha}

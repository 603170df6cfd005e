title: Alpha and both lambdas for each norm, at each factor, on large central crops
# Small crops are mostly edges, and values that suit them lose to the paper's on whole scenes.
datasets:
  - {source: middlebury-tof, crop: 832}
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 36}
methods:
  - &alike
    method: rgif
    label: exponential in both
    tuned: norms-exponential
    start: rgif-published
    set: {adapt: false}
    search:
      alpha: {from: 0.05, to: 0.995, widen: false, step: 0.05}
      lambda_d: &width {scale: log, step: 2}
      lambda_s: *width
  - {<<: *alike, label: cauchy data, tuned: norms-cauchy-data, set: {adapt: false, norm_d: cauchy}}
  - {<<: *alike, label: geman-mcclure data, tuned: norms-geman-mcclure-data, set: {adapt: false, norm_d: geman-mcclure}}
  - {<<: *alike, label: tukey data, tuned: norms-tukey-data, set: {adapt: false, norm_d: tukey}}
  - {<<: *alike, label: charbonnier data, tuned: norms-charbonnier-data, set: {adapt: false, norm_d: charbonnier}}
  - {<<: *alike, label: huber data, tuned: norms-huber-data, set: {adapt: false, norm_d: huber}}
  - {<<: *alike, label: cauchy smoothness, tuned: norms-cauchy-smoothness, set: {adapt: false, norm_s: cauchy}}
  - {<<: *alike, label: geman-mcclure smoothness, tuned: norms-geman-mcclure-smoothness, set: {adapt: false, norm_s: geman-mcclure}}
  - {<<: *alike, label: tukey smoothness, tuned: norms-tukey-smoothness, set: {adapt: false, norm_s: tukey}}
  - {<<: *alike, label: charbonnier smoothness, tuned: norms-charbonnier-smoothness, set: {adapt: false, norm_s: charbonnier}}
  - {<<: *alike, label: huber smoothness, tuned: norms-huber-smoothness, set: {adapt: false, norm_s: huber}}

title: RGIF for the paper's own benchmark, on Books and Moebius, whole
datasets: [{source: middlebury-tof, scenes: [books, moebius]}]
factors: [2, 4, 8, 16]
tune: {metric: mae, per: factor, evaluations: 14, by_percent: 1}
methods:
  - method: rgif
    tuned: rgif-benchmark
    start: rgif-published
    search:
      alpha: {step: 0.05}
      lambda_s: &width {scale: log, step: 1.4}
      sigma_g: *width
      lambda_d: *width

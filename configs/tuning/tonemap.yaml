title: Parameters for tone mapping
task: tonemap
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    tuned: rgif-tuned
    set: {preset: tonemap}
    search:
      sigma_g: [1.2, 1.8, 2.5, 3.5, 5, 10, 20]
      lambda_s: [1.8, 2.5, 3.5, 5, 7, 10, 20]
      lambda_d: [1.8, 2.5, 3.5, 5, 7, 10, 20]
  - method: l0
    tuned: l0-tuned
    search:
      lambda: [0.00003, 0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03]
      growth: [1, 2, 4, 8]
  - method: farbman
    tuned: farbman-tuned
    search:
      lambda: [0.004, 0.008, 0.016, 0.03, 0.06, 0.125, 0.25, 0.5, 1]
      growth: [4, 8, 16]
  - method: reinhard
    tuned: reinhard-tuned
    search:
      gamma: [0.8, 1, 1.2, 1.5, 1.8, 2.2, 2.6]

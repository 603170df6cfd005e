title: RGIF's detail enhancement retuned for halos
task: enhance
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
# A filter that enhances nothing makes no halo, so the detail must stay near the ideal.
tune: {metric: halo, keep: {detail_gain: [0.85, 1.15]}, evaluations: 30}
methods:
  - method: rgif
    tuned: claims-halos
    set: {preset: detail}
    search:
      alpha: {from: 0.2, to: 0.95, start: 0.65}
      lambda_s: {from: 1.2, to: 10, start: 3.5, scale: log}
      sigma_g: {from: 1.8, to: 14, start: 5, scale: log}

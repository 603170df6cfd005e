title: The global tone mapper, which has no halos to tune away
task: tonemap
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: reinhard
    tuned: reinhard-retuned
    search:
      gamma: {from: 0.8, to: 2.6, start: 1.5}

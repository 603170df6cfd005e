title: The running mean, on generated recordings that no table shows
datasets:
  - {source: synthetic, scenes: [slow-101, fast-101, visitors-101], size: [240, 176], frames: 8, factors: 8, degrade: {kernel: area, noise: 5, seed: 1}}
tune: {metric: [mae, flicker], mean: geometric, evaluations: 20}
methods:
  - method: running-mean
    tuned: running-mean-video
    set: {baseline: 0}
    search:
      alpha: {from: 0.1, to: 1, start: 0.4}
      delta: {from: 64, to: 2000, scale: log, start: 500}

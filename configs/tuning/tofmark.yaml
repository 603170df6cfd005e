title: Guided rivals for a time-of-flight camera, on books
datasets: [tofmark]
factors: [1]
tune: {metric: [bad_13, mae_rounded], mean: geometric, evaluations: 40}
methods:
  - method: jbu
    tuned: jbu-tofmark
    search:
      sigma_space: {from: 1, to: 8, scale: log, start: 3}
      sigma_colour: {from: 5, to: 500, scale: log, start: 15}
  - method: wls
    tuned: wls-tofmark
    search:
      smoothness: {from: 0.0003, to: 3, scale: log, start: 0.03}
      sigma_g: {from: 3, to: 300, scale: log, start: 15}
      radius: {from: 1, to: 6, scale: log, start: 3}

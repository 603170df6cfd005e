title: Guided rivals for Kinect-like noise, on central crops
datasets: [{source: nyu-sample, crop: 320, degrade: {noise: 0.0015, noise_power: 2, seed: 1}}]
factors: [1]
tune: {metric: [near_mae_ratio, far_mae_ratio], mean: geometric, evaluations: 40}
methods:
  - method: jbu
    tuned: jbu-kinect
    search:
      sigma_space: {from: 0.3, to: 4, scale: log, start: 1}
      sigma_colour: {from: 5, to: 500, scale: log, start: 50}
  - method: wls
    tuned: wls-kinect
    search:
      smoothness: {from: 0.01, to: 10, scale: log, start: 0.3}
      sigma_g: {from: 3, to: 300, scale: log, start: 30}
      radius: {from: 1, to: 6, scale: log, start: 2}

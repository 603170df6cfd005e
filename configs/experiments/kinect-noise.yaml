title: Noise that grows with distance
description: A Kinect's noise, on frames of the guide's size. The ratios are the share of the input's error that is left.
datasets: [{source: nyu-sample, degrade: {noise: 0.0015, noise_power: 2, seed: 1}}]
factors: [1]
methods:
  - {method: jbu, tuned: jbu-kinect}
  - {method: wls, tuned: wls-kinect}
  - rgif-plus-fast
  - {method: rgif-plus, label: "rgif-plus (one noise level)", set: {vary_noise: false}}
  - rgif-plus
tables:
  - {name: ratios, title: Error left near and far, metric: [near_rmse_ratio, far_rmse_ratio, near_mae_ratio, far_mae_ratio]}

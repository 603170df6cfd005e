title: The parts of rgif-plus
description: Each row removes one part, and leaves the fitted numbers as they are.
datasets:
  - {source: middlebury-30, label: clean, factors: [8], degrade: {kernel: pillow-bicubic, round: false}}
  - {source: middlebury-tof, label: noisy, factors: [8]}
  - {source: nyu-sample, label: kinect, factors: [1], degrade: {noise: 0.0015, noise_power: 2, seed: 1}}
  - {source: kitti, factors: [1]}
  - {source: tofmark, factors: [1]}
  - {source: synthetic, label: waves, scenes: [varied-1, varied-2], size: [320, 240], factors: [1], degrade: {noise: 1, noise_length: 1, round: false, seed: 1}}
  - {source: middlebury-2014, label: stereo, scenes: [artl, motorcycle, teddy], matcher: sgbm, unit: {name: pixels}, factors: [1]}
methods:
  - rgif-plus
  - {method: rgif-plus, label: data term on the enlargement, set: {fit_samples: false}}
  - {method: rgif-plus, label: area means assumed, set: {sampling: area}}
  - {method: rgif-plus, label: no annealing, set: {anneal: false}}
  - {method: rgif-plus, label: no slopes, set: {slope_gain: 0.001}}
  - {method: rgif-plus, label: no plane fit, set: {plane_scales: 0}}
  - {method: rgif-plus, label: one plane size, set: {plane_scales: 1}}
  - {method: rgif-plus, label: guide not tested, set: {test_guide: false}}
  - {method: rgif-plus, label: one noise level, set: {vary_noise: false}}
  - {method: rgif-plus, label: no inverse depth, set: {inverse_depth: false}}
  - {method: rgif-plus, label: occluded points kept, set: {drop_occluded: false}}
  - {method: rgif-plus, label: waves not levelled, set: {correlated_noise: 0}}
  - {method: rgif-plus, label: no doubt and no vote, set: {outliers: 0}}
tables:
  - {name: mae, metric: mae, columns: dataset}
  - {name: rmse, metric: rmse, columns: dataset}

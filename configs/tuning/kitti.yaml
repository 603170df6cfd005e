title: Guided rivals for LiDAR, on central crops of frames 05 to 08
datasets: [{source: kitti, crop: 375}]
factors: [1]
tune: {metric: [rmse, mae], mean: geometric, evaluations: 40}
methods:
  - method: jbu
    tuned: jbu-kitti
    search:
      sigma_space: {from: 1, to: 8, scale: log, start: 2}
      sigma_colour: {from: 5, to: 500, scale: log, start: 50}
  - method: wls
    tuned: wls-kitti
    search:
      smoothness: {from: 0.0003, to: 3, scale: log, start: 0.03}
      sigma_g: {from: 3, to: 300, scale: log, start: 30}
      radius: {from: 1, to: 6, scale: log, start: 2}

title: Each default against plain interpolation
description: >-
  Every method runs with no flags, and a figure below 1 is a gain. At the factor 1, bicubic
  interpolation is the input with its holes filled.
datasets:
  - {label: "a matcher's output", source: middlebury-2014, scenes: [artl, motorcycle, teddy], matcher: sgbm, factors: 1}
  - {label: "clean, soft edges", <<: &soft {source: middlebury-30, scenes: ["01", "10", "16", "24", "30"]}, degrade: &area {kernel: area}}
  - {label: "clean, sharp edges", <<: &sharp {source: middlebury-tof, scenes: [dolls, laundry, reindeer], crop: 480}, degrade: *area}
  - {label: "clean, smooth", source: nyu-sample, degrade: *area}
  - {label: "clean, bicubic kernel", source: lu, scenes: &lu ["01", "03", "05"], degrade: {kernel: pillow-bicubic, round: false}}
  - {label: "clean, point samples", <<: *soft, degrade: {kernel: nearest}}
  - {label: "clean, real sensors", source: sensors, crop: 480, factors: [2, 4, 8], degrade: *area}
  - {label: "clean, small", source: lu, shrink: 4, factors: [2, 4, 8], degrade: *area}
  - {label: noise 1, <<: *soft, factors: &all [1, 2, 4, 8, 16], degrade: {noise: 1}}
  - {label: noise 3, source: lu, scenes: *lu, factors: *all, degrade: {noise: 3}}
  - {label: noise 10, <<: *sharp, factors: *all, degrade: {noise: 10}}
  - {label: "noise 2, small", source: lu, shrink: 4, factors: [1, 2, 4, 8], degrade: {noise: 2}}
  - {label: "a Kinect's noise", source: nyu-sample, factors: [1, 2, 4], degrade: {noise: 0.0015, noise_power: 2}}
  - {label: "500 points, soft edges", <<: *soft, factors: 1, degrade: &few {points: 500}}
  - {label: "500 points, smooth", source: nyu-sample, factors: 1, degrade: *few}
  - {label: "500 points, lu", source: lu, scenes: *lu, factors: 1, degrade: *few}
  - {label: "10,000 points", source: lu, scenes: *lu, factors: 1, degrade: {points: 10000}}
  - {label: "60,000 points", source: nyu-sample, factors: 1, degrade: {points: 60000}}
  - {label: "a car's LiDAR", source: kitti, scenes: ["10", "13", "16"], factors: 1}
  - {label: a time-of-flight camera, source: tofmark, factors: 1}
factors: [2, 4, 8, 16]
methods: [bicubic, linear, jbu, guided, wls, rgif, rgif-fast, rgif-plus-fast, rgif-plus]
tables:
  - &dense
    name: dense
    title: MAE over that of bicubic interpolation
    metric: mae
    over: bicubic
    mean: geometric
    untuned: false
    rows: [dataset, method]
    columns: factor
    where:
      method: &ours [rgif, rgif-fast, rgif-plus-fast, rgif-plus]
      dataset: &maps
        ["clean, soft edges", "clean, sharp edges", "clean, smooth", "clean, bicubic kernel", "clean, point samples",
         "clean, real sensors", "clean, small", noise 1, noise 3, noise 10, "noise 2, small", "a Kinect's noise",
         "a matcher's output"]
  - &scattered
    <<: *dense
    name: scattered
    title: MAE over that of linear interpolation
    over: linear
    where:
      method: *ours
      dataset: &points
        ["500 points, soft edges", "500 points, smooth", "500 points, lu", "10,000 points", "60,000 points",
         "a car's LiDAR", a time-of-flight camera]
  - {<<: *dense, name: rivals-dense, where: {method: &rivals [jbu, guided, wls], dataset: *maps}}
  - {<<: *scattered, name: rivals-scattered, where: {method: *rivals, dataset: *points}}

# This writes the defaults for depth that is not as noisy as the paper's. Soft and sharp edges, and
# means and point samples, all count, so that no one kind of scene decides.
title: Every method's defaults for clean, lightly noisy and scattered depth
datasets:
  - {label: clean soft, <<: &soft {source: middlebury-30, scenes: ["21"], crop: 256}, factors: &enlarged [2, 4, 8, 16], degrade: {kernel: area}}
  - {label: clean smooth, <<: &smooth {source: nyu-sample, scenes: ["1002"], crop: 256}, factors: *enlarged, degrade: {kernel: area}}
  - {label: clean steep, <<: &steep {source: nyu-sample, scenes: ["1000"], crop: 256}, factors: *enlarged, degrade: {kernel: area}}
  - {label: clean sharp, <<: &sharp {source: middlebury-tof, scenes: [art], crop: 256}, factors: *enlarged, degrade: {kernel: pillow-bicubic, round: false}}
  - {label: clean points, <<: &other {source: middlebury-30, scenes: ["02"], crop: 256}, factors: *enlarged, degrade: {kernel: nearest, round: false}}
  # At the factor 1, a clean map without holes would be the truth.
  - {label: clean holes, <<: &rooms {source: nyu-sample, crop: 256, factors: 1}, degrade: {points: 15000}}
  - {label: light soft, <<: *soft, degrade: {noise: 0.9, round: false}}
  - {label: light smooth, <<: *smooth, degrade: {kernel: nearest, noise: 0.01}}
  - {label: light steep, <<: *steep, factors: *enlarged, degrade: {noise: 0.005}}
  - {label: light sharp, <<: *sharp, degrade: {noise: 2, round: false}}
  - {label: light other, <<: *other, degrade: {noise: 2, round: false}}
  - {label: lidar, source: kitti, scenes: ["05", "07"], crop: 256, factors: 1}
  - {label: sparse smooth, <<: *rooms, degrade: {points: 3500}}
  - {label: sparse soft, <<: *soft, factors: 1, degrade: {points: 2000}}
  - {label: few soft, <<: *soft, factors: 1, degrade: {points: 150}}
  - {label: few smooth, <<: *rooms, degrade: {points: 150}}
  - {label: few sharp, <<: *sharp, factors: 1, degrade: {points: 200, noise: 1}}
factors: [1, 2, 4, 8, 16]
tune:
  metric: mae
  mean: geometric
  evaluations: 50
  by_percent: 0.1
  datasets:
    clean sharp: &clean {set: {tuned_for: clean}}
    # Soft edges and smooth surfaces are where a filter does harm.
    clean soft: {<<: *clean, weight: 3}
    clean smooth: {<<: *clean, weight: 2}
    clean steep: {<<: *clean, weight: 3}
    clean points: *clean
    clean holes: *clean
    light soft: &light {set: {tuned_for: light-noise}}
    light smooth: {<<: *light, weight: 2}
    light steep: {<<: *light, weight: 2}
    light sharp: *light
    light other: *light
    lidar: &sparse {set: {tuned_for: sparse}}
    sparse smooth: {<<: *sparse, weight: 2}
    sparse soft: {<<: *sparse, weight: 2}
    few soft: &few {set: {tuned_for: very-sparse}}
    few smooth: {<<: *few, weight: 2}
    few sharp: *few
methods:
  - method: rgif
    tuned: rgif-defaults
    start: rgif-scattered
    search:
      alpha: {from: 0.0001, to: 0.98, start: 0.25, step: 0.15, widen: false}
      r_d: [0, 1, 2]
      r_s: [1, 2, 3, 4]
      sigma_g: &width {from: 3, to: 20, scale: log, step: 1.6, start: 10, widen: false}
      lambda_d: *width
      lambda_s: *width
      feedback: [0, 0.5, 1]
  - {method: jbu, start: jbu-clean, search: {sigma_space: &any {scale: log, step: 2}, sigma_colour: *any}}
  - {method: guided, start: guided-clean, search: {radius: *any, epsilon: &wide {scale: log, step: 5}}}
  # A solve that stops early stays near the filled holes, which have no data of their own.
  - {method: wls, start: wls-clean, search: {tolerance: [0.001, 0.3], smoothness: {from: 0.0001, to: 0.3, scale: log, step: 5, widen: false}, sigma_g: *any, radius: &window {from: 1, to: 4, step: 1, widen: false}}}
  - {method: fgs, start: fgs-clean, search: {lambda: *wide, sigma_colour: *any}}
  - {method: bilateral, start: bilateral-clean, search: {sigma_space: *any, sigma_colour: *any}}
  - {method: bilateral-solver, start: bilateral-solver-clean, search: {lambda: *wide, sigma_space: *any, sigma_luma: *any, sigma_chroma: *any}}
  - {method: nlm-wls, start: nlm-wls-clean, search: {local: *wide, nonlocal: *wide, sigma_colour: *any, sigma_depth: *any, edge_scale: *any}}
  - {method: ar, start: ar-clean, set: {sum_before_squaring: false}, search: {mu: *wide, sigma_depth: *any, sigma_colour: *any, sigma_shape: *wide}}
  - {method: rgdr, start: rgdr-clean, search: {alpha: {step: 0.2}, radius: *window, sigma_colour: *any, sweeps: {from: 1, to: 128, scale: log, widen: false}}}
  - {method: generalized, start: generalized-clean, search: {lambda: *wide, truncation: *any, radius: *window, stride: [1, 2]}}
  - {method: scale-map, start: scale-map-clean, search: {lambda: *wide, beta: *wide}}

# The search for the numbers of rgif-plus: `make fit`. It starts from the present ones.
seed: 1
rounds: 10
half_life: 2       # Rounds after which a case counts half.
damping: 0.0015
sparsity: 0.0001   # What a factor must gain, as a share of the mean error, to stay.
# `cases` is how many a round draws for the full and the short schedule. The other keys are those of
# `Recipe` in tools/fit/plus_fit/cases.py; each case draws one item from each list.
groups:
  - name: bicubic
    cases: [12, 5]
    scene: &small [middlebury-30/02, middlebury-30/06, middlebury-30/21]
    factor: &factors [2, 4, 4, 4, 8, 8, 8, 8, 16, 16, 16]
    kernel: bicubic
    told: true
    guide_noise: &dim [0, 0, 0, 0, 2, 4]
  - name: bicubic, harder edges
    cases: [9, 2]
    scene: &both [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius,
                  middlebury-park/art, middlebury-park/books, middlebury-park/moebius]
    shrink: [2, 3, 4]
    factor: *factors
    kernel: bicubic
    told: true
    guide_noise: *dim
  - {name: other kernels, cases: [5, 1], scene: *small, factor: *factors, kernel: [area, point], mae_share: 0.3}
  - {name: "other kernels, harder edges", cases: [4, 1], scene: *both, shrink: [2, 3], factor: *factors, kernel: [area, point], mae_share: 0.5}
  - name: indoors
    cases: [7, 2]
    scene: &nyu [nyu-sample/1000, nyu-sample/1001, nyu-sample/1002]
    factor: *factors
    kernel: [bicubic, bicubic, area, point]
    told: [true, false]
    guide_offset: [0, 0, 2]
  - &large
    name: large and clean
    cases: [6, 1]
    scene: [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius]
    factor: [2, 4, 8, 16]
    kernel: [area, point]
    rounded: true
    eight_bits: true
    mae_share: 1
  - {<<: *large, name: faint noise, cases: [7, 1], kernel: area, noise: [1, 2.5], side: 288}
  - {<<: *large, name: noise, cases: [20, 6], kernel: area, noise: [5, 5, 5, 10], side: 368}
  - {<<: *large, name: noisy points, cases: [5, 1], kernel: point, noise: 5, side: 320}
  - {name: park, cases: [5, 0], scene: [middlebury-park/art, middlebury-park/books, middlebury-park/moebius], factor: [2, 4, 8, 16], kernel: given, eight_bits: true}
  - {name: lidar, cases: [6, 2], scene: [kitti/05, kitti/06, kitti/07, kitti/08], kernel: given, mirrored: false, side: 288, mae_share: 0.4}
  - {name: time of flight, cases: [3, 1], scene: tofmark/books, kernel: given, eight_bits: true, side: 272, mae_share: 1}
  - {name: kinect noise, cases: [5, 1], scene: *nyu, noise: [0.0007, 0.0015, 0.0015, 0.003], noise_power: 2, side: 192, mae_share: 0.4}
  - &millimetres
    name: softer than its guide
    cases: [4, 1]
    scene: *nyu
    shrink: [1, 2]
    scale: 1000
    rounded: true
    blur: [0.6, 1, 1.5]
    guide_offset: [0, 3]
    factor: [2, 4, 8]
    kernel: [area, point]
    mae_share: 1
  - {<<: *millimetres, name: indoors with holes, cases: [3, 1], shrink: 1, blur: 0, holes: &holes [0.05, 0.15, 0.25]}
  - {<<: *large, name: disparity with holes, cases: [2, 0], shrink: [2, 3], factor: [2, 4, 8], holes: *holes}
  - {name: drawings, cases: [4, 1], factor: [4, 4, 8, 16], kernel: [point, point, area, bicubic], told: true, noise: [0, 0, 0, 2, 5], guide_noise: [0, 1, 2], mae_share: 0.5}
  - {name: holes to fill, cases: [1, 1], scene: *small, holes: 0.15, score_holes: true, mae_share: 0.5}
  - {name: scattered, cases: [2, 1], scene: [middlebury-30/02, middlebury-30/21, nyu-sample/1000, nyu-sample/1002], kept: [0.01, 0.04, 0.2], mae_share: 0.5}

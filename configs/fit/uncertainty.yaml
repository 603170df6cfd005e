# The causes of the expected error: `make fit FIT=uncertainty`. all.yaml explains the groups.
# Each cause lists its signs, which lib/plus/uncertainty/error_signs.hpp describes.
seed: 3
causes:
  noise: [misfit, shared_misfit, usual_relief, spacing, scatter]
  shape: [misfit, relief, usual_relief, near_dissent, spacing, scatter]
  edge: [shared_misfit, jump, near_dissent, relief, usual_relief, spacing, scatter]
  hole: [scene_depth, relief, near_dissent, gap, near_failures, scatter]
matchers_causes:
  false match: [scene_depth, misfit, shared_misfit, far_dissent, near_failures, far_failures]
  false patch: [scene_depth, shared_misfit, jump, flatness, near_failures, far_failures, magnitude]
groups:
  - &matched
    name: semi-global matching
    cases: [32, 4]
    scene: &pairs [middlebury-2014/artl, middlebury-2014/motorcycle, middlebury-2014/teddy]
    matcher: sgbm
    block: [3, 5, 5, 9]
    shrink: [1, 1, 2]
    guide_noise: [0, 0, 1.5]
  - {<<: *matched, name: block matching, cases: [4, 0], matcher: bm, block: [9, 15], shrink: 1}
  - name: clean
    cases: [20, 4]
    scene: &rooms [middlebury-30/02, middlebury-30/06, middlebury-30/21, middlebury-2014/artl,
                   middlebury-2014/motorcycle, nyu-sample/1000, nyu-sample/1001, nyu-sample/1002, generated]
    factor: [2, 4, 8, 16]
    kernel: [area, bicubic, point]
  - &noisy
    name: noisy
    cases: [8, 2]
    scene: [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius]
    shrink: 3
    factor: [2, 4, 8]
    kernel: area
    noise: [1, 5]
  - {<<: *noisy, name: white noise, cases: [4, 1], factor: 1}
  - name: cameras
    cases: [14, 4]
    scene: [nyu-sample/1000, nyu-sample/1001, nyu-sample/1002, middlebury-2014/motorcycle, generated]
    noise: [0.0005, 0.001, 0.002]
    noise_power: 1
    ragged: [0.5, 1, 1.5]
    waves: [2, 4, 5, 6]
    holes: [0, 0.05, 0.15]
    score_holes: true
  - {name: holes, cases: [8, 2], scene: *rooms, factor: [1, 1, 4], holes: [0.05, 0.2], score_holes: true}
  - {name: scattered, cases: [8, 1], scene: *rooms, kept: [0.002, 0.01, 0.05]}
  - {name: lidar, cases: [3, 1], scene: [kitti/05, kitti/06, kitti/07, kitti/08], kernel: given, mirrored: false}
  - {name: time of flight, cases: [2, 0], scene: tofmark/books, kernel: given, eight_bits: true}

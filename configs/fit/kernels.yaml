# The weights of the detector of kernels: `make fit FIT=kernels`. all.yaml explains the groups.
# Kernels are drawn as often as they are expected, so the odds hold that prior.
seed: 7
ridge: 0.01
groups:
  - &small
    name: small
    cases: [240, 60]
    scene: [middlebury-30/02, middlebury-30/06, middlebury-30/21]
    factor: [2, 4, 4, 8, 8, 16, 16]
    kernel: [area, area, bicubic, bicubic, bicubic, point, point, first]
    guide_noise: [0, 0, 2]
    guide_offset: [0, 0, 0, 1]
  - {<<: *small, name: indoors, cases: [150, 30], scene: &nyu [nyu-sample/1000, nyu-sample/1001, nyu-sample/1002], guide_offset: 0}
  - &sharp
    <<: *small
    name: sharp edges
    cases: [120, 30]
    scene: [middlebury-2014/artl, middlebury-2014/teddy, middlebury-2014/motorcycle]
    kernel: [area, bicubic, point, first]
  - &large
    <<: *sharp
    name: large
    cases: [110, 10]
    scene: [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius]
    shrink: [1, 2]
    kernel: [area, area, area, area, point, point, first]
    rounded: true
    eight_bits: true
  - &noise {<<: *large, name: noise, cases: [280, 40], shrink: [1, 2, 2], kernel: area, factor: [2, 2, 4, 4, 8, 16], guide_offset: 0, noise: [1, 2.5, 2.5, 5, 5, 10]}
  - {<<: *noise, name: noisy points, cases: [20, 5], kernel: point, factor: [2, 4, 8, 16]}
  - {<<: *noise, name: noisy first pixels, cases: [10, 0], kernel: first, factor: [4, 8, 16]}
  - {<<: *small, name: noise on small ones, cases: [120, 20], kernel: [area, area, area, area, area, area, point], noise: [2.5, 5], rounded: true, eight_bits: true}
  - {<<: *small, name: sensors, cases: [110, 10], scene: *nyu, scale: 1000, rounded: true, factor: [2, 4, 8], kernel: [area, area, area, point, point, point, first], holes: [0, 0.15, 0.25], blur: [0, 0, 0.6, 1], guide_offset: 0}
  - {<<: *sharp, name: drawings, cases: [40, 20], scene: generated, guide_offset: 0}

# The factors for clean bicubic samples at 4x and below: `make fit FIT=bicubic-fine`. all.yaml
# explains the keys. There the guide's edges must be right to a pixel, so they are often moved.
seed: 3
rounds: 6
half_life: 3
damping: 0.0015
sparsity: 0.0002
only: [bicubic_fine]
groups:
  - &bicubic
    name: small
    cases: [20, 0]
    scene: [middlebury-30/02, middlebury-30/06, middlebury-30/21]
    factor: [2, 4, 4, 4, 4, 4]
    kernel: bicubic
    told: true
    guide_noise: [0, 0, 0, 2]
    guide_offset: [0, 0, 0, 1, 2]
    clutter: [0, 0, 0.3, 0.6]
  - <<: *bicubic
    name: other scales
    cases: [12, 0]
    scene: [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius]
    shrink: [2, 2, 3]
    blur: [0, 0.6, 0.9]
  - {<<: *bicubic, name: indoors, cases: [20, 0], scene: [nyu-sample/1000, nyu-sample/1001, nyu-sample/1002], clutter: 0}
  - {<<: *bicubic, name: drawings, cases: [6, 0], scene: generated, blur: [0, 0.7]}

# The factors for clean bicubic samples alone: `make fit FIT=bicubic`. all.yaml explains the keys.
# Six scenes are few, so their guides are also dimmed, moved and cluttered.
seed: 2
rounds: 5
half_life: 2
damping: 0.0015
sparsity: 0.0002
only: [bicubic, bicubic_coarse, bicubic_fine]
groups:
  - &bicubic
    name: small
    cases: [30, 0]
    scene: [middlebury-30/02, middlebury-30/06, middlebury-30/21]
    factor: [4, 8, 8, 16, 16]
    kernel: bicubic
    told: true
    guide_noise: [0, 0, 0, 2]
    guide_offset: [0, 0, 0, 1]
    clutter: [0, 0, 0.3, 0.6]
  - <<: *bicubic
    name: other scales
    cases: [18, 0]
    scene: [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius]
    shrink: [2, 2, 3]
    blur: [0, 0.6, 0.9]
  - {<<: *bicubic, name: indoors, cases: [12, 0], scene: [nyu-sample/1000, nyu-sample/1001, nyu-sample/1002], clutter: 0}
  - {<<: *bicubic, name: drawings, cases: [5, 0], scene: generated, blur: [0, 0.7]}

# The factors for clean point samples on a coarser grid: `make fit FIT=points`. all.yaml explains the
# keys. A point says nothing of where between two samples an edge lies, so much rests on the guide.
seed: 5
rounds: 4
half_life: 4
damping: 0.0015
sparsity: 0.0002
only: [lattice, lattice_coarse, lattice_fine]
groups:
  - &points
    name: small
    cases: [24, 0]
    scene: [middlebury-30/02, middlebury-30/06, middlebury-30/21]
    factor: [4, 8, 16]
    kernel: point
    told: true
    guide_noise: [0, 0, 0, 2]
    guide_offset: [0, 0, 0, 1, 2]
    clutter: [0, 0, 0.3, 0.6]
    mae_share: 0.1
  - {<<: *points, name: indoors, cases: [18, 0], scene: &nyu [nyu-sample/1000, nyu-sample/1001, nyu-sample/1002], clutter: 0}
  - <<: *points
    name: other scales
    cases: [9, 0]
    scene: [middlebury-tof/art, middlebury-tof/books, middlebury-tof/moebius]
    shrink: [1, 2, 3]
    blur: [0, 0.6, 0.9]
    mae_share: 0.3
  - {<<: *points, name: softer than its guide, cases: [5, 0], scene: *nyu, scale: 1000, rounded: true, blur: [0.6, 1, 1.5], factor: [4, 8], clutter: 0, mae_share: 1}
  - {<<: *points, name: indoors with holes, cases: [12, 0], scene: *nyu, scale: 1000, rounded: true, holes: [0.05, 0.15, 0.25], factor: [4, 4, 8], clutter: 0, mae_share: 1}
  - {<<: *points, name: drawings, cases: [4, 0], scene: generated, guide_offset: 0, mae_share: 0.5}

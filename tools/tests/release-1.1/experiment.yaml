# Keys that came with release 1.1, which wrote the store and the scores beside this file.
title: Release 1.1
datasets:
  - source: synthetic
    scenes: ["1"]
    size: [32, 32]
    shrink: 1
    holes: none
    border: 1
    unit: {name: cm, scale: 100}
    degrade: {kernel: pillow-bicubic, noise: 0.01, noise_power: 1, seed: 1, round: false}
factors: [4x]
methods:
  - &base {method: jbu, tuned: jbu-clean}
  - {<<: *base, label: wider, set: {sigma_colour: 30}}
  - {method: rgif-plus-fast, set: {sampling: bicubic, edges: sharp, reach.fast_point: 1.1}}
tables:
  - name: errors
    metric: rmse
    columns: factor
    beside: [flying]
    mean: geometric
    published: [{label: made up, values: [1, 2], source: this test, protocol: none}]

title: Depth upsampling on synthetic scenes
description: A first look, with no download. The figures say nothing about real data.
datasets:
  - {source: synthetic, size: [320, 256], degrade: {kernel: area, noise: 5, seed: 1}}
factors: [2, 4, 8, 16]
methods: [bicubic, jbu, guided, wls, ar, rgif, rgif-fast, rgif-plus]
panels:
  - name: comparison
    title: 4x upsampling of a synthetic scene
    where: {scene: 1, factor: 4}
    columns: [guide, truth, bicubic, jbu, guided, ar, rgif, rgif-plus]
    per_row: 4

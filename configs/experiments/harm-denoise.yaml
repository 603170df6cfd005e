title: The default of denoise against its input
description: Both methods run with no flags, and a figure above 0 is a gain. plus-pictures was tuned on these datasets.
task: denoise
datasets:
  - {label: real pairs, source: flash-rooms, crop: 192, degrade: &noise {noise: [1, 2, 10, 25, 50], seed: 2}}
  - {label: "real pairs, small", source: flash-rooms, crop: 32, degrade: *noise}
  - {label: generated shadows, source: synthetic, count: 8, size: [192, 144], shadows: true, degrade: *noise}
methods: [rgif, plus-pictures]
tables:
  - {name: gain, title: Gain in PSNR over the input, metric: psnr_gain, untuned: false, rows: [dataset, method], columns: noise}

title: Smoothing a noisy piecewise-constant picture
description: Synthetic pictures. Every method was tuned on other seeds.
task: filter
datasets:
  - {source: synthetic, scenes: [1, 2, 3, 4], degrade: {noise: 10, seed: 1}}
methods:
  - {method: bilateral, tuned: bilateral-tuned}
  - {method: guided, tuned: guided-tuned}
  - {method: farbman, tuned: farbman-tuned}
  - {method: rgif, label: "rgif, tuned", tuned: rgif-tuned}
tables:
  - {name: quality, title: "Smoothing noise of sigma 10, every method tuned", metric: [psnr, psnr_gain, ssim]}
panels:
  - {name: illustration, title: Noise and edges, where: {scene: 1}, columns: [input, bilateral, guided, farbman, "rgif, tuned"], zoom: {1: [0.5, 0.5, 0.3]}}

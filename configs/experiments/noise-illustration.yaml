title: Smoothing a noisy piecewise-constant picture
description: Synthetic pictures. All but "rgif, paper's parameters" were tuned on other seeds.
task: filter
datasets:
  - {source: synthetic, scenes: [1, 2, 3, 4], degrade: {noise: 10, seed: 1}}
methods:
  - {method: bilateral, tuned: bilateral-retuned}
  - {method: guided, tuned: guided-retuned}
  - {method: farbman, tuned: farbman-retuned}
  - {method: rgif, label: "rgif, paper's parameters"}
  - {method: rgif, label: "rgif, tuned", tuned: rgif-retuned}
tables:
  - {name: quality, title: Smoothing noise of sigma 10, metric: [psnr, psnr_gain, ssim]}
panels:
  - {name: illustration, title: Noise and edges, where: {scene: 1}, columns: [input, bilateral, guided, farbman, "rgif, tuned"], zoom: {1: [0.5, 0.5, 0.3]}}

title: Guided denoising, measured
description: Synthetic pictures whose truth is known. The rivals and "rgif, tuned" were tuned on other seeds.
task: denoise
datasets:
  - {source: synthetic, label: clean guide, scenes: [clean-1, clean-2, clean-3], degrade: {noise: 10, seed: 1}}
  - {source: synthetic, label: shadows in the guide, scenes: [shadow-1, shadow-2, shadow-3], degrade: {noise: 10, seed: 1}}
methods:
  - {method: guided, tuned: guided-retuned}
  - {method: scale-map, tuned: scale-map-retuned}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: flash}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-retuned}
tables:
  - {name: quality, title: Guided denoising on synthetic pictures, metric: [psnr, psnr_gain, ssim], rows: [dataset, method]}
panels:
  - name: example
    title: Guided denoising on a synthetic picture
    where: {scene: shadow-1}
    columns: [input, guide, truth, guided, scale-map, rgif, "rgif, tuned"]
    zoom: {shadow-1: [0.5, 0.5, 0.3]}

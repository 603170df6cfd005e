title: Texture smoothing, measured
description: >-
  Generated pictures. The rivals were tuned on other pictures, starting from
  "default", and "rgif, tuned" from the paper's parameters.
task: detexture
datasets:
  - {source: synthetic, count: 96, size: [160, 128]}
methods:
  - {method: rolling-guidance, label: "rolling-guidance, default"}
  - {method: rolling-guidance, label: "rolling-guidance, as published", set: {sigma_space: 3, sigma_colour: 25.5, joint: false}}
  - {method: rolling-guidance, tuned: rolling-guidance-pictures}
  - {method: rtv, label: "rtv, default"}
  - {method: rtv, tuned: rtv-pictures}
  - rgdr
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: texture}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-pictures}
  - {method: rgif, label: "paper's, RGDR's data term", set: {preset: texture, r_d: 0, lambda_d: inf}}
  - {method: rgif, label: "paper's, no guide weight", set: {preset: texture, sigma_g: inf}}
  - {method: rgif, label: "tuned, RGDR's data term", tuned: rgif-pixel-pictures}
  - {method: rgif, label: "tuned, no guide weight", tuned: rgif-unguided-pictures}
tables:
  - {name: quality, title: Texture smoothing on synthetic pictures, metric: [psnr, psnr_gain, ssim]}
panels:
  - name: example
    title: Texture smoothing on a synthetic picture
    where: {scene: varied-1}
    columns: [input, truth, rolling-guidance, rtv, rgif, "rgif, tuned"]
    zoom: {varied-1: [0.5, 0.5, 0.3]}

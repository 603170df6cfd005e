title: Texture smoothing, measured
description: Synthetic pictures whose truth is known. The rivals and "rgif, tuned" were tuned on other seeds.
task: detexture
datasets:
  - {source: synthetic, scenes: [1, 2, 3, 4]}
methods:
  - {method: rolling-guidance, tuned: rolling-guidance-retuned}
  - {method: rtv, tuned: rtv-retuned}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: texture}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-retuned}
  - {method: rgif, label: "paper's, RGDR's data term", set: {preset: texture, r_d: 0, lambda_d: inf}}
  - {method: rgif, label: "paper's, no guide weight", set: {preset: texture, sigma_g: inf}}
  - {method: rgif, label: "tuned, RGDR's data term", tuned: claims-detexture-pixel}
  - {method: rgif, label: "tuned, no guide weight", tuned: claims-detexture-unguided}
tables:
  - {name: quality, title: Texture smoothing on synthetic pictures, metric: [psnr, psnr_gain, ssim]}
panels:
  - name: example
    title: Texture smoothing on a synthetic picture
    where: {scene: 1}
    columns: [input, truth, rolling-guidance, rtv, rgif, "rgif, tuned"]
    zoom: {1: [0.5, 0.5, 0.3]}

title: Texture smoothing retuned without the patch data term, and without the guide weight
description: detexture.yaml does the same for the whole model.
task: detexture
datasets:
  - {source: synthetic, scenes: [101, 102, 103], size: [256, 192]}
tune: {metric: psnr, evaluations: 30}
methods:
  - method: rgif
    label: RGDR's data term
    tuned: claims-detexture-pixel
    set: {r_d: 0, lambda_d: inf}
    search:
      lambda_s: &lambda_s {from: 2.5, to: 14, start: 7, scale: log}
      sigma_g: {from: 7, to: 50, start: 22, scale: log}
      alpha: &alpha {from: 0.3, to: 0.99, start: 0.9}
  - method: rgif
    label: no guide weight
    tuned: claims-detexture-unguided
    set: {sigma_g: inf}
    search:
      lambda_d: {from: 7, to: 40, start: 20, scale: log}
      lambda_s: *lambda_s
      alpha: *alpha

# Whether each search helped, on scenes that it never saw. A retuned method is clearly worse than its
# start where this "does not hold". The margins are those of no real difference in claims.yaml.
title: No retuned method is worse than where it started
confidence: 95
claims:
  - {claim: "Depth: nlm-wls, retuned", <<: &depth {by_percent: -3, each: factor, pool: &whole {dataset: [middlebury-30, lu, middlebury-2014]}}, experiment: &retuned [depth-retuned, depth-published], metric: mae, subject: "nlm-wls, retuned", beats: ["nlm-wls"]}
  - {claim: "Depth: ar, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "ar, retuned", beats: ["ar"]}
  - {claim: "Depth: rgdr, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "rgdr, retuned", beats: ["rgdr"]}
  - {claim: "Depth: bm3d-rgdr, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "bm3d-rgdr, retuned", beats: ["bm3d-rgdr"]}
  - {claim: "Depth: fixed lambda, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "fixed lambda, retuned", beats: ["rgif, fixed lambda"]}
  - {claim: "Depth: printed, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "printed, retuned", beats: [printed]}
  - {claim: "Depth: rgif, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "rgif, retuned", beats: ["rgif, as published"]}
  - {claim: "Depth: pixel, L2, retuned", <<: *depth, experiment: *retuned, metric: mae, subject: "pixel, L2, retuned", beats: ["pixel, L2, small alpha"]}
  - {claim: "Depth: rgif, for edges", <<: *depth, experiment: *retuned, metric: mae_edges, subject: "rgif, for edges", beats: ["rgif, as published"]}
  - {claim: "Depth: fixed lambda, for edges", <<: *depth, experiment: *retuned, metric: mae_edges, subject: "fixed lambda, for edges", beats: ["rgif, fixed lambda"]}
  - {claim: "Depth: patch, L2, for edges", <<: *depth, experiment: *retuned, metric: mae_edges, subject: "patch, L2, for edges", beats: ["patch, L2, as published"]}
  - {claim: "Depth at 8x: jbu, for edges", <<: &factor_8 {by_percent: -3, where: {factor: 8}, pool: *whole}, experiment: &at_8x [depth-8x, depth-published], metric: mae_edges, subject: "jbu, for edges", beats: ["jbu"]}
  - {claim: "Depth at 8x: wls, for edges", <<: *factor_8, experiment: *at_8x, metric: mae_edges, subject: "wls, for edges", beats: ["wls"]}
  - {claim: "Depth at 8x: ar, for edges", <<: *factor_8, experiment: *at_8x, metric: mae_edges, subject: "ar, for edges", beats: ["ar"]}
  - {claim: "Depth at 8x: jbu, for texture", <<: *factor_8, experiment: *at_8x, metric: mae_texture, subject: "jbu, for texture", beats: ["jbu"]}
  - {claim: "Depth at 8x: wls, for texture", <<: *factor_8, experiment: *at_8x, metric: mae_texture, subject: "wls, for texture", beats: ["wls"]}
  - {claim: "Depth at 8x: ar, for texture", <<: *factor_8, experiment: *at_8x, metric: mae_texture, subject: "ar, for texture", beats: ["ar"]}
  - {claim: "Depth at 8x: rgif, for texture", <<: *factor_8, experiment: *at_8x, metric: mae_texture, subject: "rgif, for texture", beats: ["rgif, as published"]}
  - {claim: "Heavy noise: patch, robust, retuned", <<: &noise {by_percent: -3, each: noise, pool: *whole}, experiment: depth-noise, metric: mae, subject: "patch, robust, retuned", beats: ["patch, robust"]}
  - {claim: "Heavy noise: pixel, L2, retuned", <<: *noise, experiment: depth-noise, metric: mae, subject: "pixel, L2, retuned", beats: ["pixel, L2, small alpha"]}
  - {claim: "The paper's benchmark: rgif, retuned", by_percent: -3, each: factor, where: {scene: [art, dolls, laundry, reindeer]}, experiment: upsampling, metric: mae, subject: "rgif, retuned", beats: ["rgif, as published"]}
  - {claim: "Smoothing: bilateral", <<: &psnr {by: -0.25, pool: {}}, experiment: noise-illustration, metric: psnr, subject: "bilateral", beats: ["bilateral, default"]}
  - {claim: "Smoothing: guided", <<: *psnr, experiment: noise-illustration, metric: psnr, subject: "guided", beats: ["guided, default"]}
  - {claim: "Smoothing: farbman", <<: *psnr, experiment: noise-illustration, metric: psnr, subject: "farbman", beats: ["farbman, default"]}
  - {claim: "Smoothing: rgif, tuned", <<: *psnr, experiment: noise-illustration, metric: psnr, subject: "rgif, tuned", beats: ["rgif, paper's parameters"]}
  - {claim: "Denoising: guided", <<: *psnr, experiment: denoise, metric: psnr, subject: "guided", beats: ["guided, default"]}
  - {claim: "Denoising: scale-map", <<: *psnr, experiment: denoise, metric: psnr, subject: "scale-map", beats: ["scale-map, default"]}
  - {claim: "Denoising: rgif, tuned", <<: *psnr, experiment: denoise, metric: psnr, subject: "rgif, tuned", beats: ["rgif, paper's parameters"]}
  - {claim: "Enhancement: adaptive-manifolds", <<: &points {by: -0.2}, experiment: enhance, metric: reversal, subject: "adaptive-manifolds", beats: ["adaptive-manifolds, default"]}
  - {claim: "Enhancement: farbman", <<: *points, experiment: enhance, metric: reversal, subject: "farbman", beats: ["farbman, default"]}
  - {claim: "Enhancement: rgif, tuned", <<: *points, experiment: enhance, metric: reversal, subject: "rgif, tuned", beats: ["rgif, paper's parameters"]}
  - {claim: "Enhancement: rgif, for halos", <<: *points, experiment: enhance, metric: halo, subject: "rgif, for halos", beats: ["rgif, paper's parameters"]}
  - {claim: "Tone mapping: l0", <<: *points, experiment: tonemap, metric: halo, subject: "l0", beats: ["l0, default"]}
  - {claim: "Tone mapping: farbman", <<: *points, experiment: tonemap, metric: halo, subject: "farbman", beats: ["farbman, default"]}
  - {claim: "Tone mapping: rgif, tuned", <<: *points, experiment: tonemap, metric: halo, subject: "rgif, tuned", beats: ["rgif, paper's parameters"]}
  - {claim: "Tone mapping: rgif, for reversals", <<: *points, experiment: tonemap, metric: reversal, subject: "rgif, for reversals", beats: ["rgif, paper's parameters"]}
  - {claim: "Texture: rolling-guidance", <<: *psnr, experiment: detexture, metric: psnr, subject: "rolling-guidance", beats: ["rolling-guidance, default"]}
  - {claim: "Texture: rtv", <<: *psnr, experiment: detexture, metric: psnr, subject: "rtv", beats: ["rtv, default"]}
  - {claim: "Texture: rgif, tuned", <<: *psnr, experiment: detexture, metric: psnr, subject: "rgif, tuned", beats: ["rgif, paper's parameters"]}
  - {claim: "Texture: tuned, RGDR's data term", <<: *psnr, experiment: detexture, metric: psnr, subject: "tuned, RGDR's data term", beats: ["paper's, RGDR's data term"]}
  - {claim: "Texture: tuned, no guide weight", <<: *psnr, experiment: detexture, metric: psnr, subject: "tuned, no guide weight", beats: ["paper's, no guide weight"]}
  - {claim: "Clip art: l0", <<: &clip_art {by: -0.25, pool: {dataset: clip art}}, experiment: dejpeg, metric: psnr, subject: "l0", beats: ["l0, default"]}
  - {claim: "Clip art: weighted-median", <<: *clip_art, experiment: dejpeg, metric: psnr, subject: "weighted-median", beats: ["weighted-median, default"]}
  - {claim: "Clip art: rgif, tuned", <<: *clip_art, experiment: dejpeg, metric: psnr, subject: "rgif, tuned", beats: ["rgif, paper's parameters"]}

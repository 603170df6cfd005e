# Released experiments and searches that no table or claim needs. They still run by their names.
configs/experiments/ablation-noise.yaml: |
  title: The data term over noise levels
  description: At 8x, with alpha tuned for each data term and level on other noise seeds.
  datasets:
    - {source: middlebury-tof, crop: 640, degrade: {kernel: area, noise: [0, 2.5, 5, 10], seed: 2}}
  factors: [8]
  methods:
    - {method: rgif, label: "pixel, L2", tuned: noise-pixel-l2}
    - {method: rgif, label: "pixel, robust", tuned: noise-pixel-robust}
    - {method: rgif, label: "patch, L2", tuned: noise-patch-l2}
    - {method: rgif, label: "patch, robust", tuned: noise-patch-robust}
  tables:
    - {name: mae, metric: mae, columns: noise}
  plots:
    - {name: noise, title: Data terms over noise levels at 8x, x: noise, y: mae}
configs/experiments/claims-8x.yaml: |
  title: Blurred edges and copied texture at 8x, every method retuned for each
  description: Every seed has the same central crop.
  datasets:
    - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12]}}
  factors: [8]
  methods:
    - {method: jbu, label: "jbu, for edges", tuned: claims-edges-jbu}
    - {method: wls, label: "wls, for edges", tuned: claims-edges-wls}
    - {method: ar, label: "ar, for edges", tuned: claims-edges-ar}
    - {method: rgif, label: "rgif, for edges", tuned: claims-edges-adaptive}
    - {method: jbu, label: "jbu, for texture", tuned: claims-texture-jbu}
    - {method: wls, label: "wls, for texture", tuned: claims-texture-wls}
    - {method: ar, label: "ar, for texture", tuned: claims-texture-ar}
    - {method: rgif, label: "rgif, for texture", tuned: claims-texture-rgif}
  tables:
    - {name: errors, title: "Errors at 8x, by what each method was tuned for", metric: [mae, mae_edges, mae_texture]}
configs/experiments/claims-noise.yaml: |
  title: Two data terms under heavy noise, as published
  description: With the paper's alpha for both; `ablation-noise` has them retuned.
  datasets:
    - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: [5, 10], seed: [11, 12]}}
  factors: [8]
  methods:
    - {method: rgif, label: "patch, robust", set: {adapt: false, iterations: 10}}
    - {method: rgif, label: "pixel, L2", set: {adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
  tables:
    - {name: mae, metric: mae, columns: noise}
configs/experiments/claims-terms.yaml: |
  title: RGIF's parts, as published and retuned
  description: >-
    What the verdicts on the data term and the bandwidth need beside `ablation` and `bandwidth`.
    Every seed has the same central crop.
  datasets:
    - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12]}}
  factors: [2, 4, 8, 16]
  methods:
    - {method: rgif, label: "patch, robust, as published", set: {adapt: false, iterations: 10}}
    - {method: rgif, label: "patch, L2, as published", set: {adapt: false, iterations: 10, lambda_d: inf}}
    - {method: rgif, label: "pixel, L2, as published", set: {adapt: false, iterations: 10, r_d: 0, lambda_d: inf}}
    - {method: rgif, label: "patch, robust, for edges", tuned: claims-edges-patch-robust}
    - {method: rgif, label: "patch, L2, for edges", tuned: claims-edges-patch-l2}
    - {method: rgif, label: "adaptive, for MAE", tuned: rgif-retuned}
    - {method: rgif, label: "fixed, for MAE", tuned: claims-mae-fixed}
    - {method: rgif, label: "printed, for MAE", tuned: claims-mae-printed}
    - {method: rgif, label: "adaptive, for edges", tuned: claims-edges-adaptive}
    - {method: rgif, label: "fixed, for edges", tuned: claims-edges-fixed}
  tables:
    - {name: mae, metric: mae, columns: factor}
    - {name: mae-edges, metric: mae_edges, columns: factor}
configs/experiments/seeds.yaml: |
  title: Fresh noise
  description: >-
    Three draws of the noise on one central crop of each scene: the seed changes nothing else. The
    verdicts judge these scores by themselves, and never set them against those of whole scenes.
  datasets:
    - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12, 13]}}
  factors: [2, 4, 8, 16]
  methods:
    - jbu
    - wls
    - nlm-wls
    - ar
    - rgdr
    - bm3d-rgdr
    - rgif
    - rgif-plus
    - {method: rgif, label: "rgif, fixed lambda", set: {adapt: false, iterations: 10}}
    - {method: rgif, label: "rgif, as published", set: {iterations: 10}}
    - {method: rgif, label: "pixel, L2", tuned: data-pixel-l2}
    - {method: rgif, label: "patch, robust", tuned: data-patch-robust}
  tables:
    - {name: mae, metric: mae, columns: factor}
    - {name: by-seed, title: MAE at 8x by seed, metric: mae, columns: seed, where: {factor: 8}}
configs/experiments/upsampling-retuned.yaml: |
  title: Depth upsampling on Middlebury, every method retuned
  description: >-
    Each method was searched with one budget, from its defaults, on the central crops of Art, Books
    and Moebius. These are the same crops of all six scenes with fresh noise; `seeds` has the defaults.
  datasets:
    - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12, 13]}}
  factors: [2, 4, 8, 16]
  methods:
    - {method: jbu, label: "jbu, retuned", tuned: jbu-retuned}
    - {method: guided, label: "guided, retuned", tuned: guided-retuned}
    - {method: fgs, label: "fgs, retuned", tuned: fgs-retuned}
    - {method: bilateral-solver, label: "bilateral-solver, retuned", tuned: bilateral-solver-retuned}
    - {method: wls, label: "wls, retuned", tuned: wls-retuned}
    - {method: nlm-wls, label: "nlm-wls, retuned", tuned: nlm-wls-retuned}
    - {method: ar, label: "ar, retuned", tuned: ar-retuned}
    - {method: rgdr, label: "rgdr, retuned", tuned: rgdr-retuned}
    - {method: bm3d-rgdr, label: "bm3d-rgdr, retuned", tuned: bm3d-rgdr-retuned}
    - {method: rgif, label: "rgif, retuned", tuned: rgif-retuned}
  tables:
    - {name: mae, metric: mae, columns: factor}
configs/tuning/claims-bandwidth.yaml: |
  title: RGIF retuned for the error near depth edges, with and without the adaptive bandwidth
  datasets:
    - {source: middlebury-tof, crop: 320}
  factors: [8, 16]
  tune: {metric: mae_edges, per: factor, evaluations: 30}
  methods:
    - method: rgif
      label: adaptive
      tuned: claims-edges-adaptive
      start: &start ../methods/data-patch-robust.yaml
      search: &model
        alpha: {from: 0.5, to: 0.98, step: 0.04}
        sigma_g: {from: 4, to: 30, scale: log, start: 10}
        lambda_d: {from: 3, to: 20, scale: log, start: 7}
        lambda_s: {from: 3, to: 20, scale: log, start: 7}
    - {method: rgif, label: fixed, tuned: claims-edges-fixed, set: {adapt: false}, start: *start, search: *model}
configs/tuning/claims-detexture.yaml: |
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
configs/tuning/claims-edges.yaml: |
  title: The rivals retuned for the error near depth edges at 8x
  description: claims-bandwidth.yaml does the same for RGIF.
  datasets:
    - {source: middlebury-tof, crop: 320}
  factors: [8]
  tune: {metric: mae_edges, per: factor, evaluations: 30}
  methods:
    - method: jbu
      tuned: claims-edges-jbu
      search:
        sigma_space: {from: 0.5, to: 6, scale: log}
        sigma_colour: {from: 3, to: 20, scale: log}
    - method: wls
      tuned: claims-edges-wls
      search:
        smoothness: {from: 0.003, to: 3.2, scale: log}
        sigma_g: {from: 1.5, to: 28, scale: log}
    - method: ar
      tuned: claims-edges-ar
      search:
        sigma_depth: {from: 1.4, to: 9, scale: log}
        mu: {from: 0.0001, to: 0.1, scale: log}
        sigma_colour: {from: 6, to: 76, scale: log}
configs/tuning/claims-enhance.yaml: |
  title: RGIF's detail enhancement retuned for halos
  task: enhance
  datasets:
    - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
  # A filter that enhances nothing makes no halo, so the detail must stay near the ideal.
  tune: {metric: halo, keep: {detail_gain: [0.85, 1.15]}, evaluations: 30}
  methods:
    - method: rgif
      tuned: claims-halos
      set: {preset: detail}
      search:
        alpha: {from: 0.2, to: 0.95, start: 0.65}
        lambda_s: {from: 1.2, to: 10, start: 3.5, scale: log}
        sigma_g: {from: 1.8, to: 14, start: 5, scale: log}
configs/tuning/claims-mae.yaml: |
  title: RGIF retuned for the MAE of noisy depth, with a fixed bandwidth and with the printed update
  description: upsampling-retuned.yaml does the same for the adaptive bandwidth.
  datasets:
    - {source: middlebury-tof, crop: 320}
  factors: [2, 4, 8, 16]
  tune: {metric: mae, per: factor, evaluations: 30}
  methods:
    - method: rgif
      label: fixed
      tuned: claims-mae-fixed
      set: {adapt: false}
      start: &start ../methods/data-patch-robust.yaml
      search: &model
        alpha: {from: 0.5, to: 0.98, step: 0.04}
        sigma_g: {from: 4, to: 30, scale: log, start: 10}
        lambda_d: {from: 3, to: 20, scale: log, start: 7}
        lambda_s: {from: 3, to: 20, scale: log, start: 7}
    - method: rgif
      label: printed
      tuned: claims-mae-printed
      # The step stays the paper's: with a small enough one, this is the fixed bandwidth.
      set: {bandwidth_rule: printed}
      start: *start
      search: *model
configs/tuning/claims-terms.yaml: |
  title: Alpha of the two patch data terms, for the error near depth edges
  datasets:
    - {source: middlebury-tof, crop: 320}
  factors: [2, 4, 8, 16]
  tune: {metric: mae_edges, per: factor, evaluations: 12}
  methods:
    - method: rgif
      label: patch, robust
      tuned: claims-edges-patch-robust
      set: {adapt: false}
      search: &alpha {alpha: {from: 0.3, to: 0.99, start: 0.7, step: 0.1}}
    - {method: rgif, label: "patch, L2", tuned: claims-edges-patch-l2, set: {adapt: false, lambda_d: inf}, search: *alpha}
configs/tuning/claims-texture.yaml: |
  title: RGIF and its rivals retuned for the error on textured, smooth depth at 8x
  datasets:
    - {source: middlebury-tof, crop: 320}
  factors: [8]
  tune: {metric: mae_texture, per: factor, evaluations: 30}
  methods:
    - method: rgif
      tuned: claims-texture-rgif
      start: ../methods/data-patch-robust.yaml
      search:
        alpha: {from: 0.5, to: 0.98, step: 0.04}
        sigma_g: {from: 4, to: 30, scale: log, start: 10}
        lambda_d: {from: 3, to: 20, scale: log, start: 7}
        lambda_s: {from: 3, to: 20, scale: log, start: 7}
    - method: jbu
      tuned: claims-texture-jbu
      search:
        sigma_space: {from: 0.5, to: 6, scale: log}
        sigma_colour: {from: 3, to: 20, scale: log}
    - method: wls
      tuned: claims-texture-wls
      search:
        smoothness: {from: 0.003, to: 3.2, scale: log}
        sigma_g: {from: 1.5, to: 28, scale: log}
    - method: ar
      tuned: claims-texture-ar
      search:
        sigma_depth: {from: 1.4, to: 9, scale: log}
        mu: {from: 0.0001, to: 0.1, scale: log}
        sigma_colour: {from: 6, to: 76, scale: log}
configs/tuning/claims-tonemap.yaml: |
  title: RGIF's tone mapping retuned for gradient reversals
  task: tonemap
  datasets:
    - {source: synthetic, scenes: [101, 102, 103], size: [480, 128]}
  # A filter that keeps no detail reverses none, so the detail must stay near the ideal.
  tune: {metric: reversal, keep: {detail_gain: [0.85, 1.15]}, evaluations: 30}
  methods:
    - method: rgif
      tuned: claims-reversals
      set: {preset: tonemap}
      search:
        sigma_g: {from: 1.2, to: 20, start: 3.5, scale: log}
        lambda_s: {from: 1.8, to: 20, start: 5, scale: log}
        lambda_d: {from: 1.8, to: 20, start: 5, scale: log}
configs/tuning/noise.yaml: |
  # The values that this writes are released: its lists reproduce them.
  title: Alpha for each data term, at each noise level, on central crops
  datasets:
    - {source: middlebury-tof, crop: 640, degrade: {kernel: area, noise: [0, 2.5, 5, 10], seed: 1}}
  factors: [8]
  tune: {metric: mae, per: noise, evaluations: 30}
  methods:
    - method: rgif
      label: pixel, L2
      tuned: noise-pixel-l2
      set: {adapt: false, r_d: 0, lambda_d: inf}
      search: &pixel_alphas {alpha: [0.01, 0.02, 0.04, 0.08, 0.15, 0.3, 0.5, 0.7, 0.85, 0.93, 0.97]}
    - method: rgif
      label: pixel, robust
      tuned: noise-pixel-robust
      set: {adapt: false, r_d: 0, lambda_d: 7}
      search: *pixel_alphas
    - method: rgif
      label: patch, L2
      tuned: noise-patch-l2
      set: {adapt: false, r_d: 7, lambda_d: inf}
      search: &patch_alphas {alpha: [0.1, 0.25, 0.4, 0.6, 0.7, 0.8, 0.9, 0.93, 0.96, 0.98, 0.99]}
    - method: rgif
      label: patch, robust
      tuned: noise-patch-robust
      set: {adapt: false, r_d: 7, lambda_d: 7}
      search: *patch_alphas
configs/tuning/upsampling-retuned.yaml: |
  title: RGIF and the upsampling rivals under the paper's noise, from their defaults, on central crops
  datasets:
    - {source: middlebury-tof, crop: 320}
  factors: [2, 4, 8, 16]
  tune: {metric: mae, per: factor, evaluations: 30}
  methods:
    - method: rgif
      tuned: rgif-retuned
      start: ../methods/data-patch-robust.yaml
      search:
        alpha: {from: 0.5, to: 0.98, step: 0.04}
        sigma_g: {from: 4, to: 30, scale: log, start: 10}
        lambda_d: {from: 3, to: 20, scale: log, start: 7}
        lambda_s: {from: 3, to: 20, scale: log, start: 7}
    - method: jbu
      tuned: jbu-retuned
      search:
        sigma_space: {from: 0.5, to: 6, scale: log}
        sigma_colour: {from: 3, to: 20, scale: log}
    - method: guided
      tuned: guided-retuned
      search:
        radius: {from: 2, to: 24, scale: log}
        epsilon: {from: 1, to: 1024, scale: log}
    - method: fgs
      tuned: fgs-retuned
      search:
        lambda: {from: 8, to: 8000, scale: log}
        sigma_colour: {from: 1.5, to: 32, scale: log}
    - method: wls
      tuned: wls-retuned
      search:
        smoothness: {from: 0.003, to: 3.2, scale: log}
        sigma_g: {from: 1.5, to: 28, scale: log}
    - method: ar
      tuned: ar-retuned
      set: {sum_before_squaring: false}
      search:
        sigma_depth: {from: 1.4, to: 9, scale: log}
        mu: {from: 0.0001, to: 0.1, scale: log}
        sigma_colour: {from: 6.668, to: 76, scale: log}
        sigma_shape: {from: 0.1, to: 3, scale: log}
    - method: nlm-wls
      tuned: nlm-wls-retuned
      search:
        nonlocal: {from: 0.016, to: 4, scale: log}
        edge_scale: {from: 0.25, to: 4, scale: log}
        local: {from: 0.3, to: 300, scale: log}
        sigma_depth: {from: 0.5, to: 8, scale: log}
        sigma_colour: {from: 2, to: 32, scale: log}
    - method: bilateral-solver
      tuned: bilateral-solver-retuned
      search:
        lambda: {from: 8, to: 2048, scale: log}
        sigma_space: {from: 3, to: 32, scale: log}
        sigma_luma: {from: 2, to: 16, scale: log}
        sigma_chroma: {from: 1, to: 16, scale: log}
    - method: rgdr
      tuned: rgdr-retuned
      search: &rgdr
        alpha: {from: 0.5, to: 0.99, step: 0.04}
        sigma_space: {from: 3, to: 18, scale: log}
        sigma_colour: {from: 4, to: 30, scale: log}
    - {method: bm3d-rgdr, tuned: bm3d-rgdr-retuned, search: *rgdr}

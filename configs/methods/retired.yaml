# Values of earlier searches. Configs may still name them under `tuned:`.
adaptive-manifolds-retuned:
  - {task: enhance, set: {sigma_colour: 7.206, sigma_space: 10.83}, origin: 'tuned for reversal by enhance.yaml'}
adaptive-manifolds-tuned:
  - {task: enhance, set: {sigma_colour: 14, sigma_space: 8}, origin: 'tuned by rgif-bench tune'}
ar-retuned:
  - {task: upsample, factor: 2, set: {mu: 0.0005768, sigma_colour: 27, sigma_depth: 3.854, sigma_shape: 1, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {mu: 0.0001, sigma_colour: 19, sigma_depth: 3.114, sigma_shape: 0.5421, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {mu: 3.709e-05, sigma_colour: 23.97, sigma_depth: 2.804, sigma_shape: 1.055, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {mu: 0.0002264, sigma_colour: 21.6, sigma_depth: 1.511, sigma_shape: 0.8616, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
bilateral-retuned:
  - {task: filter, set: {sigma_colour: 80.7, sigma_space: 2.997}, origin: 'tuned for psnr by noise-illustration.yaml'}
bilateral-solver-retuned:
  - {task: upsample, factor: 2, set: {lambda: 32.65, sigma_chroma: 3.99, sigma_luma: 8.116, sigma_space: 8.049}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {lambda: 126.5, sigma_chroma: 3.986, sigma_luma: 4.871, sigma_space: 7.989}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 433, sigma_chroma: 4.005, sigma_luma: 3.909, sigma_space: 8.06}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 5814, sigma_chroma: 4.015, sigma_luma: 3.097, sigma_space: 8.004}, origin: 'tuned for mae by upsampling-retuned.yaml'}
bilateral-tuned:
  - {task: filter, set: {sigma_colour: 85, sigma_space: 3}, origin: 'tuned by rgif-bench tune'}
bm3d-rgdr-retuned:
  - {task: upsample, factor: 2, set: {alpha: 1, sigma_colour: 21.3, sigma_space: 4.044}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 1, sigma_colour: 14.82, sigma_space: 11.03}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9937, sigma_colour: 23.41, sigma_space: 13.17}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9923, sigma_colour: 5.201, sigma_space: 54.38}, origin: 'tuned for mae by upsampling-retuned.yaml'}
claims-detexture-pixel:
  - {task: detexture, set: {alpha: 0.7974, lambda_d: inf, lambda_s: 7.001, r_d: 0, sigma_g: 22}, origin: 'tuned for psnr by claims-detexture.yaml'}
claims-detexture-unguided:
  - {task: detexture, set: {alpha: 0.9567, lambda_d: 27.78, lambda_s: 5.62, sigma_g: inf}, origin: 'tuned for psnr by claims-detexture.yaml'}
claims-edges-adaptive:
  - {task: upsample, factor: 8, set: {alpha: 0.9223, lambda_d: 5.788, lambda_s: 11.48, sigma_g: 8.774}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9585, lambda_d: 3.591, lambda_s: 8.332, sigma_g: 11.11}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
claims-edges-ar:
  - {task: upsample, factor: 8, set: {mu: 0.0001228, sigma_colour: 9.24, sigma_depth: 4.796}, origin: 'tuned for mae_edges by claims-edges.yaml'}
claims-edges-fixed:
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.931, lambda_d: 5.365, lambda_s: 7.278, sigma_g: 9.678}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9786, lambda_d: 5.751, lambda_s: 6.385, sigma_g: 10.58}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
claims-edges-jbu:
  - {task: upsample, factor: 8, set: {sigma_colour: 4.736, sigma_space: 1.992}, origin: 'tuned for mae_edges by claims-edges.yaml'}
claims-edges-patch-l2:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.9798, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9898, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9931, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9931, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
claims-edges-patch-robust:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8999}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9002}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9742}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9761}, origin: 'tuned for mae_edges by claims-terms.yaml'}
claims-edges-wls:
  - {task: upsample, factor: 8, set: {sigma_g: 1.426, smoothness: 18.51}, origin: 'tuned for mae_edges by claims-edges.yaml'}
claims-halos:
  - {task: enhance, set: {alpha: 0.9984, lambda_s: 2.735, preset: detail, sigma_g: 4.545}, origin: 'tuned for halo by claims-enhance.yaml'}
claims-mae-fixed:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.74, lambda_d: 4.514, lambda_s: 7.154, sigma_g: 12.57}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9474, lambda_d: 8.311, lambda_s: 6.475, sigma_g: 10.29}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9751, lambda_d: 7.371, lambda_s: 6.117, sigma_g: 9.296}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9702, lambda_d: 5.573, lambda_s: 5.793, sigma_g: 8.871}, origin: 'tuned for mae by claims-mae.yaml'}
claims-mae-printed:
  - {task: upsample, factor: 2, set: {alpha: 0.7228, bandwidth_rule: printed, lambda_d: 19.76, lambda_s: 3.035, sigma_g: 60.29}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.8739, bandwidth_rule: printed, lambda_d: 9.632, lambda_s: 23.76, sigma_g: 18.84}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9741, bandwidth_rule: printed, lambda_d: 9.404, lambda_s: 15.89, sigma_g: 12.42}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9808, bandwidth_rule: printed, lambda_d: 5.7, lambda_s: 13.29, sigma_g: 11.93}, origin: 'tuned for mae by claims-mae.yaml'}
claims-reversals:
  - {task: tonemap, set: {lambda_d: 4.142, lambda_s: 5.664, preset: tonemap, sigma_g: 6.233}, origin: 'tuned for reversal by claims-tonemap.yaml'}
claims-texture-ar:
  - {task: upsample, factor: 8, set: {mu: 1.996e-05, sigma_colour: 27.19, sigma_depth: 1.621}, origin: 'tuned for mae_texture by claims-texture.yaml'}
claims-texture-jbu:
  - {task: upsample, factor: 8, set: {sigma_colour: 8.539, sigma_space: 1.507}, origin: 'tuned for mae_texture by claims-texture.yaml'}
claims-texture-rgif:
  - {task: upsample, factor: 8, set: {alpha: 0.9821, lambda_d: 5.449, lambda_s: 4.583, sigma_g: 14.36}, origin: 'tuned for mae_texture by claims-texture.yaml'}
claims-texture-wls:
  - {task: upsample, factor: 8, set: {sigma_g: 0.8197, smoothness: 354.7}, origin: 'tuned for mae_texture by claims-texture.yaml'}
farbman-retuned:
  - {task: enhance, set: {exponent: 2.052, lambda: 0.4521}, origin: 'tuned for reversal by enhance.yaml'}
  - {task: filter, set: {exponent: 2.792, lambda: 0.02676}, origin: 'tuned for psnr by noise-illustration.yaml'}
  - {task: tonemap, set: {growth: 6.266, lambda: 0.1573}, origin: 'tuned for halo by tonemap.yaml'}
farbman-tuned:
  - {task: filter, set: {exponent: 2.2, lambda: 0.06}, origin: 'tuned by rgif-bench tune'}
  - {task: enhance, set: {exponent: 1.5, lambda: 0.03}, origin: 'tuned by rgif-bench tune'}
  - {task: tonemap, set: {growth: 8, lambda: 0.06}, origin: 'tuned by rgif-bench tune'}
fgs-retuned:
  - {task: upsample, factor: 2, set: {lambda: 104, sigma_colour: 3.524}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {lambda: 263.6, sigma_colour: 3.19}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 865.7, sigma_colour: 2.77}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 1565, sigma_colour: 3.047}, origin: 'tuned for mae by upsampling-retuned.yaml'}
guided-retuned:
  - {task: upsample, factor: 2, set: {epsilon: 10.9, radius: 6}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {epsilon: 6.651, radius: 9}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {epsilon: 2.638, radius: 13}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {epsilon: 2.883, radius: 19}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: denoise, set: {epsilon: 0.4087, radius: 6}, origin: 'tuned for psnr by denoise.yaml'}
  - {task: filter, set: {epsilon: 624.4, radius: 1}, origin: 'tuned for psnr by noise-illustration.yaml'}
guided-tuned:
  - {task: filter, set: {epsilon: 800, radius: 1}, origin: 'tuned by rgif-bench tune'}
  - {task: denoise, set: {epsilon: 0.25, radius: 6}, origin: 'tuned by rgif-bench tune'}
jbu-retuned:
  - {task: upsample, factor: 2, set: {sigma_colour: 5.138, sigma_space: 4.543}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {sigma_colour: 6.195, sigma_space: 3.014}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {sigma_colour: 6.293, sigma_space: 2.244}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {sigma_colour: 16.09, sigma_space: 1.111}, origin: 'tuned for mae by upsampling-retuned.yaml'}
l0-retuned:
  - {task: dejpeg, set: {kappa: 1.1, lambda: 0.01357}, origin: 'tuned for psnr by dejpeg.yaml'}
  - {task: tonemap, set: {growth: 2.405, lambda: 0.001025}, origin: 'tuned for halo by tonemap.yaml'}
l0-tuned:
  - {task: tonemap, set: {growth: 2, lambda: 0.0003}, origin: 'tuned by rgif-bench tune'}
  - {task: dejpeg, set: {kappa: 1.1, lambda: 0.01}, origin: 'tuned by rgif-bench tune'}
nlm-wls-retuned:
  - {task: upsample, factor: 2, set: {edge_scale: 1.918, local: 245.3, nonlocal: 0.1197, sigma_colour: 8.013, sigma_depth: 2.272}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {edge_scale: 0.5667, local: 40.19, nonlocal: 0.06346, sigma_colour: 5.931, sigma_depth: 2.034}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {edge_scale: 0.4933, local: 4.394, nonlocal: 118.3, sigma_colour: 7.122, sigma_depth: 1.794}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {edge_scale: 0.5935, local: 7.271, nonlocal: 2.476, sigma_colour: 5.527, sigma_depth: 0.6016}, origin: 'tuned for mae by upsampling-retuned.yaml'}
noise-patch-l2:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.25, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.93, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.96, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.98, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
noise-patch-robust:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.7, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.9, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.93, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.96, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
noise-pixel-l2:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.02, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.08, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.15, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.3, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
noise-pixel-robust:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.04, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
reinhard-tuned:
  - {task: tonemap, set: {gamma: 2.2}, origin: 'tuned by rgif-bench tune'}
rgdr-retuned:
  - {task: upsample, factor: 2, set: {alpha: 1, sigma_colour: 38.34, sigma_space: 37.27}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 1, sigma_colour: 20.66, sigma_space: 46.24}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 1, sigma_colour: 24.18, sigma_space: 78.83}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 1, sigma_colour: 21.93, sigma_space: 188.3}, origin: 'tuned for mae by upsampling-retuned.yaml'}
rgif-retuned:
  - {task: upsample, factor: 2, set: {alpha: 0.7501, lambda_d: 4.821, lambda_s: 8.482, sigma_g: 13.07}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.9123, lambda_d: 7.094, lambda_s: 9.753, sigma_g: 10.18}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9806, lambda_d: 7.496, lambda_s: 6.268, sigma_g: 10.17}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9717, lambda_d: 7.423, lambda_s: 6.757, sigma_g: 11.08}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: dejpeg, set: {alpha: 0.8641, lambda_d: 16.03, lambda_s: 7.857, sigma_g: 13.43}, origin: 'tuned for psnr by dejpeg.yaml'}
  - {task: denoise, set: {alpha: 0.3144, lambda_d: 18.48, lambda_s: 10.23, sigma_g: 3.011}, origin: 'tuned for psnr by denoise.yaml'}
  - {task: detexture, set: {alpha: 0.9797, lambda_d: 27.68, lambda_s: 4.935, sigma_g: 28.25}, origin: 'tuned for psnr by detexture.yaml'}
  - {task: enhance, set: {alpha: 0.7032, lambda_s: 2.106, preset: detail, sigma_g: 4.641}, origin: 'tuned for reversal by enhance.yaml'}
  - {task: filter, set: {alpha: 0.6542, lambda_d: 10.12, lambda_s: 2.702, sigma_g: 46.95}, origin: 'tuned for psnr by noise-illustration.yaml'}
  - {task: tonemap, set: {lambda_d: 3.648, lambda_s: 5.221, preset: tonemap, sigma_g: 4.387}, origin: 'tuned for halo by tonemap.yaml'}
rgif-tuned:
  - {task: filter, set: {alpha: 0.8, lambda_d: 10, lambda_s: 1.8, sigma_g: inf}, origin: 'tuned by rgif-bench tune'}
  - {task: denoise, set: {alpha: 0.3, lambda_d: 20, lambda_s: 10, sigma_g: 3.5}, origin: 'tuned by rgif-bench tune'}
  - {task: enhance, set: {alpha: 0.8, lambda_s: 1.8, sigma_g: 2.5}, origin: 'tuned by rgif-bench tune'}
  - {task: tonemap, set: {lambda_d: 1.8, lambda_s: 3.5, sigma_g: 20}, origin: 'tuned by rgif-bench tune'}
  - {task: detexture, set: {alpha: 0.99, lambda_d: 28, lambda_s: 5, sigma_g: 50}, origin: 'tuned by rgif-bench tune'}
  - {task: dejpeg, set: {alpha: 0.9, lambda_d: 14, lambda_s: 7, sigma_g: 15}, origin: 'tuned by rgif-bench tune'}
rolling-guidance-retuned:
  - {task: detexture, set: {sigma_colour: 60.63, sigma_space: 5.706}, origin: 'tuned for psnr by detexture.yaml'}
rolling-guidance-tuned:
  - {task: detexture, set: {sigma_colour: 70, sigma_space: 4}, origin: 'tuned by rgif-bench tune'}
rtv-retuned:
  - {task: detexture, set: {lambda: 0.005936, sigma: 3.552}, origin: 'tuned for psnr by detexture.yaml'}
rtv-tuned:
  - {task: detexture, set: {lambda: 0.01, sigma: 2}, origin: 'tuned by rgif-bench tune'}
scale-map-retuned:
  - {task: denoise, set: {beta: 3.164, lambda: 14.01}, origin: 'tuned for psnr by denoise.yaml'}
scale-map-tuned:
  - {task: denoise, set: {beta: 2, lambda: 10}, origin: 'tuned by rgif-bench tune'}
weighted-median-retuned:
  - {task: dejpeg, set: {radius: 11, sigma_colour: 32.67}, origin: 'tuned for psnr by dejpeg.yaml'}
weighted-median-tuned:
  - {task: dejpeg, set: {radius: 14, sigma_colour: 28}, origin: 'tuned by rgif-bench tune'}
wls-retuned:
  - {task: upsample, factor: 2, set: {sigma_g: 2.363, smoothness: 0.5145}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {sigma_g: 1.804, smoothness: 1.48}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {sigma_g: 1.395, smoothness: 7.662}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {sigma_g: 0.736, smoothness: 743.9}, origin: 'tuned for mae by upsampling-retuned.yaml'}

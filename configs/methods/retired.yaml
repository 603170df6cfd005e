# Values of earlier searches. Configs may still name them under `tuned:`.
adaptive-manifolds-tuned:
  - {task: enhance, set: {sigma_colour: 14, sigma_space: 8}, origin: 'tuned by rgif-bench tune'}
bilateral-tuned:
  - {task: filter, set: {sigma_colour: 85, sigma_space: 3}, origin: 'tuned by rgif-bench tune'}
farbman-tuned:
  - {task: filter, set: {exponent: 2.2, lambda: 0.06}, origin: 'tuned by rgif-bench tune'}
  - {task: enhance, set: {exponent: 1.5, lambda: 0.03}, origin: 'tuned by rgif-bench tune'}
  - {task: tonemap, set: {growth: 8, lambda: 0.06}, origin: 'tuned by rgif-bench tune'}
guided-tuned:
  - {task: filter, set: {epsilon: 800, radius: 1}, origin: 'tuned by rgif-bench tune'}
  - {task: denoise, set: {epsilon: 0.25, radius: 6}, origin: 'tuned by rgif-bench tune'}
l0-tuned:
  - {task: tonemap, set: {growth: 2, lambda: 0.0003}, origin: 'tuned by rgif-bench tune'}
  - {task: dejpeg, set: {kappa: 1.1, lambda: 0.01}, origin: 'tuned by rgif-bench tune'}
reinhard-tuned:
  - {task: tonemap, set: {gamma: 2.2}, origin: 'tuned by rgif-bench tune'}
rgif-tuned:
  - {task: filter, set: {alpha: 0.8, lambda_d: 10, lambda_s: 1.8, sigma_g: inf}, origin: 'tuned by rgif-bench tune'}
  - {task: denoise, set: {alpha: 0.3, lambda_d: 20, lambda_s: 10, sigma_g: 3.5}, origin: 'tuned by rgif-bench tune'}
  - {task: enhance, set: {alpha: 0.8, lambda_s: 1.8, sigma_g: 2.5}, origin: 'tuned by rgif-bench tune'}
  - {task: tonemap, set: {lambda_d: 1.8, lambda_s: 3.5, sigma_g: 20}, origin: 'tuned by rgif-bench tune'}
  - {task: detexture, set: {alpha: 0.99, lambda_d: 28, lambda_s: 5, sigma_g: 50}, origin: 'tuned by rgif-bench tune'}
  - {task: dejpeg, set: {alpha: 0.9, lambda_d: 14, lambda_s: 7, sigma_g: 15}, origin: 'tuned by rgif-bench tune'}
rolling-guidance-tuned:
  - {task: detexture, set: {sigma_colour: 70, sigma_space: 4}, origin: 'tuned by rgif-bench tune'}
rtv-tuned:
  - {task: detexture, set: {lambda: 0.01, sigma: 2}, origin: 'tuned by rgif-bench tune'}
scale-map-tuned:
  - {task: denoise, set: {beta: 2, lambda: 10}, origin: 'tuned by rgif-bench tune'}
weighted-median-tuned:
  - {task: dejpeg, set: {radius: 14, sigma_colour: 28}, origin: 'tuned by rgif-bench tune'}

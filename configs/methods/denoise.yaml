guided-retuned:
  - {task: denoise, set: {epsilon: 0.4087, radius: 6}, origin: 'tuned for psnr by denoise.yaml'}
rgif-retuned:
  - {task: denoise, set: {alpha: 0.3144, lambda_d: 18.48, lambda_s: 10.23, sigma_g: 3.011}, origin: 'tuned for psnr by denoise.yaml'}
scale-map-retuned:
  - {task: denoise, set: {beta: 3.164, lambda: 14.01}, origin: 'tuned for psnr by denoise.yaml'}

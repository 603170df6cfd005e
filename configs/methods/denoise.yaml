guided-pictures:
  - {task: denoise, set: {epsilon: 4.649, radius: 3}, origin: 'tuned for psnr by denoise.yaml'}
rgif-pictures:
  - {task: denoise, set: {alpha: 0.4501, lambda_d: 28.28, lambda_s: 7.143, preset: flash, share_weights: false, sigma_g: 2.285}, origin: 'tuned for psnr by denoise.yaml'}
scale-map-pictures:
  - {task: denoise, set: {beta: 4.751, lambda: 12.03}, origin: 'tuned for psnr by denoise.yaml'}

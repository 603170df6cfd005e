bilateral-retuned:
  - {task: filter, set: {sigma_colour: 80.7, sigma_space: 2.997}, origin: 'tuned for psnr by noise-illustration.yaml'}
farbman-retuned:
  - {task: filter, set: {exponent: 2.792, lambda: 0.02676}, origin: 'tuned for psnr by noise-illustration.yaml'}
guided-retuned:
  - {task: filter, set: {epsilon: 624.4, radius: 1}, origin: 'tuned for psnr by noise-illustration.yaml'}
rgif-retuned:
  - {task: filter, set: {alpha: 0.6542, lambda_d: 10.12, lambda_s: 2.702, sigma_g: 46.95}, origin: 'tuned for psnr by noise-illustration.yaml'}

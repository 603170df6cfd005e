rgif-retuned:
  - {task: detexture, set: {alpha: 0.9797, lambda_d: 27.68, lambda_s: 4.935, sigma_g: 28.25}, origin: 'tuned for psnr by detexture.yaml'}
rolling-guidance-retuned:
  - {task: detexture, set: {sigma_colour: 60.63, sigma_space: 5.706}, origin: 'tuned for psnr by detexture.yaml'}
rtv-retuned:
  - {task: detexture, set: {lambda: 0.005936, sigma: 3.552}, origin: 'tuned for psnr by detexture.yaml'}

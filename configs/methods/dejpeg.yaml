l0-pictures:
  - {task: dejpeg, set: {kappa: 1.1, lambda: 0.01}, origin: 'tuned for psnr by dejpeg.yaml, which kept its start'}
rgif-pictures:
  - {task: dejpeg, set: {alpha: 0.899, lambda_d: 12.22, lambda_s: 6.562, preset: clipart, share_weights: true, sigma_g: 6.086}, origin: 'tuned for psnr by dejpeg.yaml'}
weighted-median-pictures:
  - {task: dejpeg, set: {radius: 11, sigma_colour: 32.03}, origin: 'tuned for psnr by dejpeg.yaml'}

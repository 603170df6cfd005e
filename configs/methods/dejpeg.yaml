l0-retuned:
  - {task: dejpeg, set: {kappa: 1.1, lambda: 0.01357}, origin: 'tuned for psnr by dejpeg.yaml'}
rgif-retuned:
  - {task: dejpeg, set: {alpha: 0.8641, lambda_d: 16.03, lambda_s: 7.857, sigma_g: 13.43}, origin: 'tuned for psnr by dejpeg.yaml'}
weighted-median-retuned:
  - {task: dejpeg, set: {radius: 11, sigma_colour: 32.67}, origin: 'tuned for psnr by dejpeg.yaml'}

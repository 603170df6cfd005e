claims-detexture-pixel:
  - {task: detexture, set: {alpha: 0.7974, lambda_d: inf, lambda_s: 7.001, r_d: 0, sigma_g: 22}, origin: 'tuned for psnr by claims-detexture.yaml'}
claims-detexture-unguided:
  - {task: detexture, set: {alpha: 0.9567, lambda_d: 27.78, lambda_s: 5.62, sigma_g: inf}, origin: 'tuned for psnr by claims-detexture.yaml'}

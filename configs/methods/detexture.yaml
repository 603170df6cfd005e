rgif-pictures:
  - {task: detexture, set: {alpha: 0.99, lambda_d: 24.55, lambda_s: 4.605, preset: texture, share_weights: true, sigma_g: 10.18}, origin: 'tuned for psnr by detexture.yaml'}
rgif-pixel-pictures:
  - {task: detexture, set: {alpha: 0.9616, lambda_d: inf, lambda_s: 7.023, preset: texture, r_d: 0, share_weights: true, sigma_g: 4.661}, origin: 'tuned for psnr by detexture.yaml'}
rgif-unguided-pictures:
  - {task: detexture, set: {alpha: 0.8829, lambda_d: 24.01, lambda_s: 5.118, preset: texture, share_weights: true, sigma_g: inf}, origin: 'tuned for psnr by detexture.yaml'}
rolling-guidance-pictures:
  - {task: detexture, set: {sigma_colour: 18.88, sigma_space: 4.518}, origin: 'tuned for psnr by detexture.yaml'}
rtv-pictures:
  - {task: detexture, set: {lambda: 0.003739, sigma: 3.821}, origin: 'tuned for psnr by detexture.yaml'}

guided-flash:
  - {task: denoise, noise: 2, set: {epsilon: 0.01372, radius: 1}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 10, set: {epsilon: 53.71, radius: 1}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 25, set: {epsilon: 20.01, radius: 3}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 50, set: {epsilon: 20.37, radius: 5}, origin: 'tuned for psnr by flash.yaml'}
rgif-flash:
  - {task: denoise, noise: 2, set: {alpha: 0, lambda_d: 2.677, lambda_s: 0.1266, sigma_g: 7.821}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 10, set: {alpha: 0.2209, lambda_d: 14.95, lambda_s: 4.991, sigma_g: 2.343}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 25, set: {alpha: 0.1988, lambda_d: 31.64, lambda_s: 11.92, sigma_g: 9.512}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 50, set: {alpha: 0.303, lambda_d: 53.28, lambda_s: 35.93, sigma_g: 5.413}, origin: 'tuned for psnr by flash.yaml'}
scale-map-flash:
  - {task: denoise, noise: 2, set: {beta: 4.759, lambda: 102.7}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 10, set: {beta: 5.847, lambda: 23.68}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 25, set: {beta: 5.206, lambda: 8.262}, origin: 'tuned for psnr by flash.yaml'}
  - {task: denoise, noise: 50, set: {beta: 6.48, lambda: 3.567}, origin: 'tuned for psnr by flash.yaml'}

bilateral-pictures:
  - {task: filter, set: {sigma_colour: 78.57, sigma_space: 1.958}, origin: 'tuned for psnr by noise-illustration.yaml'}
farbman-pictures:
  - {task: filter, set: {exponent: 1.2, lambda: 0.125}, origin: 'tuned for psnr by noise-illustration.yaml, which kept its start'}
guided-pictures:
  - {task: filter, set: {epsilon: 756, radius: 1}, origin: 'tuned for psnr by noise-illustration.yaml'}
rgif-pictures:
  - {task: filter, set: {alpha: 0.7721, lambda_d: 6.848, lambda_s: 5.481, sigma_g: 0.8284}, origin: 'tuned for psnr by noise-illustration.yaml'}

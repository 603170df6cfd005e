rgif-fixed-noise:
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.8815, lambda_d: 7.527, lambda_s: 5.183, sigma_g: 7.206}, origin: 'tuned for mae by depth-noise.yaml'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.8893, lambda_d: 5.386, lambda_s: 6.039, sigma_g: 8.302}, origin: 'tuned for mae by depth-noise.yaml'}
rgif-pixel-noise:
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.141, lambda_d: inf, lambda_s: 4.652, r_d: 0, sigma_g: 8.528}, origin: 'tuned for mae by depth-noise.yaml'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.1938, lambda_d: inf, lambda_s: 6.094, r_d: 0, sigma_g: 11.41}, origin: 'tuned for mae by depth-noise.yaml'}

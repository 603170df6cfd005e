rgif-benchmark:
  - {task: upsample, factor: 2, set: {alpha: 0.7895, lambda_d: 7.276, lambda_s: 1.368, sigma_g: 15.83}, origin: 'tuned for mae by upsampling-rgif.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.9098, lambda_d: 7.911, lambda_s: 2.64, sigma_g: 12.43}, origin: 'tuned for mae by upsampling-rgif.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9498, lambda_d: 7.436, lambda_s: 3.487, sigma_g: 12.74}, origin: 'tuned for mae by upsampling-rgif.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9477, lambda_d: 2.969, lambda_s: 2.981, sigma_g: 12.75}, origin: 'tuned for mae by upsampling-rgif.yaml'}

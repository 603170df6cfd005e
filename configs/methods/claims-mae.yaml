claims-mae-fixed:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.74, lambda_d: 4.514, lambda_s: 7.154, sigma_g: 12.57}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9474, lambda_d: 8.311, lambda_s: 6.475, sigma_g: 10.29}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9751, lambda_d: 7.371, lambda_s: 6.117, sigma_g: 9.296}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9702, lambda_d: 5.573, lambda_s: 5.793, sigma_g: 8.871}, origin: 'tuned for mae by claims-mae.yaml'}
claims-mae-printed:
  - {task: upsample, factor: 2, set: {alpha: 0.7228, bandwidth_rule: printed, lambda_d: 19.76, lambda_s: 3.035, sigma_g: 60.29}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.8739, bandwidth_rule: printed, lambda_d: 9.632, lambda_s: 23.76, sigma_g: 18.84}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9741, bandwidth_rule: printed, lambda_d: 9.404, lambda_s: 15.89, sigma_g: 12.42}, origin: 'tuned for mae by claims-mae.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9808, bandwidth_rule: printed, lambda_d: 5.7, lambda_s: 13.29, sigma_g: 11.93}, origin: 'tuned for mae by claims-mae.yaml'}

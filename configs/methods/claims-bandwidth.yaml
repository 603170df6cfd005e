claims-edges-adaptive:
  - {task: upsample, factor: 8, set: {alpha: 0.9223, lambda_d: 5.788, lambda_s: 11.48, sigma_g: 8.774}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9585, lambda_d: 3.591, lambda_s: 8.332, sigma_g: 11.11}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
claims-edges-fixed:
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.931, lambda_d: 5.365, lambda_s: 7.278, sigma_g: 9.678}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9786, lambda_d: 5.751, lambda_s: 6.385, sigma_g: 10.58}, origin: 'tuned for mae_edges by claims-bandwidth.yaml'}

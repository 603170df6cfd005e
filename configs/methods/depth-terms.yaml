rgif-edges:
  - {task: upsample, factor: 2, set: {alpha: 0.624, lambda_d: 7.904, lambda_s: 4.848, sigma_g: 4.141}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.7659, lambda_d: 8.839, lambda_s: 5.365, sigma_g: 5.028}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.8716, lambda_d: 8.29, lambda_s: 5.875, sigma_g: 6.263}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9069, lambda_d: 7.463, lambda_s: 6.404, sigma_g: 9.026}, origin: 'tuned for mae_edges by depth-terms.yaml'}
rgif-fixed-edges:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.5801, lambda_d: 7.319, lambda_s: 2.546, sigma_g: 8.176}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.764, lambda_d: 7.99, lambda_s: 4.68, sigma_g: 5.949}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.8896, lambda_d: 7.299, lambda_s: 5.538, sigma_g: 5.355}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9373, lambda_d: 7.044, lambda_s: 4.162, sigma_g: 9.838}, origin: 'tuned for mae_edges by depth-terms.yaml'}
rgif-l2-edges:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8341, lambda_d: inf, lambda_s: 6.895, sigma_g: 9.666}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9497, lambda_d: inf, lambda_s: 3.241, sigma_g: 7.239}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9081, lambda_d: inf, lambda_s: 6.336, sigma_g: 8.553}, origin: 'tuned for mae_edges by depth-terms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.93, lambda_d: inf, lambda_s: 7, sigma_g: 10}, origin: 'tuned for mae_edges by depth-terms.yaml, which kept its start'}

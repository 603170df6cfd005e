claims-edges-patch-l2:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.9798, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9898, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9931, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9931, lambda_d: inf}, origin: 'tuned for mae_edges by claims-terms.yaml'}
claims-edges-patch-robust:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8999}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9002}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9742}, origin: 'tuned for mae_edges by claims-terms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9761}, origin: 'tuned for mae_edges by claims-terms.yaml'}

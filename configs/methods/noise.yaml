noise-patch-l2:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.25, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.93, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.96, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.98, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
noise-patch-robust:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.7, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.9, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.93, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.96, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
noise-pixel-l2:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.02, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.08, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.15, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.3, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
noise-pixel-robust:
  - {task: upsample, noise: 0, set: {adapt: false, alpha: 0.04, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 5, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, noise: 10, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}

data-patch-l2:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.93, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.96, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.98, lambda_d: inf, r_d: 7}, origin: 'tuned by rgif-bench tune'}
data-patch-robust:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.93, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.96, lambda_d: 7, r_d: 7}, origin: 'tuned by rgif-bench tune'}
data-pixel-l2:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.08, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.08, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.15, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.15, lambda_d: inf, r_d: 0}, origin: 'tuned by rgif-bench tune'}
data-pixel-robust:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}, origin: 'tuned by rgif-bench tune'}

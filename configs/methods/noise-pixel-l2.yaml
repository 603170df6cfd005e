# Written by `rgif-bench tune`.
- {task: upsample, noise: 0, set: {adapt: false, alpha: 0.02, lambda_d: inf, r_d: 0}}
- {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.08, lambda_d: inf, r_d: 0}}
- {task: upsample, noise: 5, set: {adapt: false, alpha: 0.15, lambda_d: inf, r_d: 0}}
- {task: upsample, noise: 10, set: {adapt: false, alpha: 0.3, lambda_d: inf, r_d: 0}}

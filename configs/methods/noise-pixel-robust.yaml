# Written by `rgif-bench tune`.
- {task: upsample, noise: 0, set: {adapt: false, alpha: 0.04, lambda_d: 7, r_d: 0}}
- {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}}
- {task: upsample, noise: 5, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}}
- {task: upsample, noise: 10, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}}

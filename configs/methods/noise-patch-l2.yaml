# Written by `rgif-bench tune`.
- {task: upsample, noise: 0, set: {adapt: false, alpha: 0.25, lambda_d: inf, r_d: 7}}
- {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.93, lambda_d: inf, r_d: 7}}
- {task: upsample, noise: 5, set: {adapt: false, alpha: 0.96, lambda_d: inf, r_d: 7}}
- {task: upsample, noise: 10, set: {adapt: false, alpha: 0.98, lambda_d: inf, r_d: 7}}

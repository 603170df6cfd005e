# Written by `rgif-bench tune`.
- {task: upsample, noise: 0, set: {adapt: false, alpha: 0.7, lambda_d: 7, r_d: 7}}
- {task: upsample, noise: 2.5, set: {adapt: false, alpha: 0.9, lambda_d: 7, r_d: 7}}
- {task: upsample, noise: 5, set: {adapt: false, alpha: 0.93, lambda_d: 7, r_d: 7}}
- {task: upsample, noise: 10, set: {adapt: false, alpha: 0.96, lambda_d: 7, r_d: 7}}

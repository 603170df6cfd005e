# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7, lambda_d: 7, r_d: 7}}
- {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9, lambda_d: 7, r_d: 7}}
- {task: upsample, factor: 8, set: {adapt: false, alpha: 0.93, lambda_d: 7, r_d: 7}}
- {task: upsample, factor: 16, set: {adapt: false, alpha: 0.96, lambda_d: 7, r_d: 7}}

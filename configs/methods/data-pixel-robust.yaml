# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}}
- {task: upsample, factor: 4, set: {adapt: false, alpha: 0.08, lambda_d: 7, r_d: 0}}
- {task: upsample, factor: 8, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}}
- {task: upsample, factor: 16, set: {adapt: false, alpha: 0.15, lambda_d: 7, r_d: 0}}

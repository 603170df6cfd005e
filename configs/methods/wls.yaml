# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {sigma_g: 4, smoothness: 0.1}}
- {task: upsample, factor: 4, set: {sigma_g: 3, smoothness: 0.4}}
- {task: upsample, factor: 8, set: {sigma_g: 3, smoothness: 0.8}}
- {task: upsample, factor: 16, set: {sigma_g: 3, smoothness: 1.6}}

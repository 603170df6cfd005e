# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {sigma_colour: 6, sigma_space: 4}}
- {task: upsample, factor: 4, set: {sigma_colour: 8, sigma_space: 2.7}}
- {task: upsample, factor: 8, set: {sigma_colour: 8, sigma_space: 1.8}}
- {task: upsample, factor: 16, set: {sigma_colour: 8, sigma_space: 1.5}}

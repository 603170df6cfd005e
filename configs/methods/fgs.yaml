# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {lambda: 15, sigma_colour: 8}}
- {task: upsample, factor: 4, set: {lambda: 30, sigma_colour: 8}}
- {task: upsample, factor: 8, set: {lambda: 60, sigma_colour: 8}}
- {task: upsample, factor: 16, set: {lambda: 500, sigma_colour: 4}}

# Written by `rgif-bench tune`.
- {task: enhance, set: {sigma_colour: 14, sigma_space: 8}}

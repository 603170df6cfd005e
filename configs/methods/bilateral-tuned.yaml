# Written by `rgif-bench tune`.
- {task: filter, set: {sigma_colour: 85, sigma_space: 3}}

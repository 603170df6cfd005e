# Written by `rgif-bench tune`.
- {task: filter, set: {epsilon: 800, radius: 1}}
- {task: denoise, set: {epsilon: 0.25, radius: 6}}

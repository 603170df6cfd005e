# Written by `rgif-bench tune`.
- {task: upsample, factor: 8, set: {beta: 8, lambda: 1.6}}

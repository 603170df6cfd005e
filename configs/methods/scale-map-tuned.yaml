# Written by `rgif-bench tune`.
- {task: denoise, set: {beta: 2, lambda: 10}}

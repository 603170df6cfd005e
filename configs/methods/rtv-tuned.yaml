# Written by `rgif-bench tune`.
- {task: detexture, set: {lambda: 0.01, sigma: 2}}

# Written by `rgif-bench tune`.
- {task: tonemap, set: {growth: 2, lambda: 0.0003}}
- {task: dejpeg, set: {kappa: 1.1, lambda: 0.01}}

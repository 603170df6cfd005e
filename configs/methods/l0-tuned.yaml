# Written by `rgif-bench tune`.
- {task: tonemap, set: {growth: 1, lambda: 0.001}}
- {task: dejpeg, set: {kappa: 1.1, lambda: 0.01}}

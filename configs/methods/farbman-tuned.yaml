# Written by `rgif-bench tune`.
- {task: filter, set: {exponent: 2.2, lambda: 0.06}}
- {task: enhance, set: {exponent: 1.5, lambda: 0.03}}
- {task: tonemap, set: {growth: 8, lambda: 0.06}}

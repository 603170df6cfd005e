# Written by `rgif-bench tune`.
- {task: tonemap, set: {gamma: 2.2}}

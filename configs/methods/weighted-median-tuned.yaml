# Written by `rgif-bench tune`.
- {task: dejpeg, set: {radius: 14, sigma_colour: 28}}

# Written by `rgif-bench tune`.
- {task: detexture, set: {sigma_colour: 70, sigma_space: 4}}

# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {edge_scale: 2, local: 300, nonlocal: 0.06, sigma_colour: 8, sigma_depth: 2}}
- {task: upsample, factor: 4, set: {edge_scale: 0.5, local: 30, nonlocal: 0.016, sigma_colour: 8, sigma_depth: 2}}
- {task: upsample, factor: 8, set: {edge_scale: 0.5, local: 3, nonlocal: 4, sigma_colour: 8, sigma_depth: 2}}
- {task: upsample, factor: 16, set: {edge_scale: 0.5, local: 3, nonlocal: 4, sigma_colour: 8, sigma_depth: 0.5}}

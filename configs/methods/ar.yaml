# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {mu: 0.002, sigma_colour: 27, sigma_depth: 4, sigma_shape: 1, sum_before_squaring: false}}
- {task: upsample, factor: 4, set: {mu: 0.0001, sigma_colour: 19, sigma_depth: 3, sigma_shape: 1, sum_before_squaring: false}}
- {task: upsample, factor: 8, set: {mu: 0.0001, sigma_colour: 19, sigma_depth: 3, sigma_shape: 1, sum_before_squaring: false}}
- {task: upsample, factor: 16, set: {mu: 0.0005, sigma_colour: 19, sigma_depth: 1.4, sigma_shape: 1, sum_before_squaring: false}}

# The authors' own parameters for depth, not tuned here.
- {task: upsample, factor: 2, set: {lambda: 0.35, truncation: 0.1}}
- {task: upsample, factor: 4, set: {lambda: 0.75, truncation: 0.1}}
- {task: upsample, factor: 8, set: {lambda: 1.6, truncation: 0.08}}
- {task: upsample, factor: 16, set: {lambda: 3, truncation: 0.07}}

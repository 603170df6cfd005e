# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {epsilon: 16, radius: 6}}
- {task: upsample, factor: 4, set: {epsilon: 8, radius: 10}}
- {task: upsample, factor: 8, set: {epsilon: 4, radius: 14}}
- {task: upsample, factor: 16, set: {epsilon: 2, radius: 20}}
# Chosen by eye on the customary pictures.
- {task: denoise, set: {epsilon: 4, radius: 2}}

fgs:
  - {task: upsample, factor: 2, set: {lambda: 15, sigma_colour: 8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {lambda: 30, sigma_colour: 8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {lambda: 60, sigma_colour: 8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {lambda: 500, sigma_colour: 4}, origin: 'tuned by rgif-bench tune'}
guided:
  - {task: upsample, factor: 2, set: {epsilon: 16, radius: 6}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {epsilon: 8, radius: 10}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {epsilon: 4, radius: 14}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {epsilon: 2, radius: 20}, origin: 'tuned by rgif-bench tune'}
jbu:
  - {task: upsample, factor: 2, set: {sigma_colour: 6, sigma_space: 4}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {sigma_colour: 8, sigma_space: 2.7}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {sigma_colour: 8, sigma_space: 1.8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {sigma_colour: 8, sigma_space: 1.5}, origin: 'tuned by rgif-bench tune'}

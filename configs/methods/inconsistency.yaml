scale-map:
  - {task: upsample, factor: 8, set: {beta: 8, lambda: 1.6}, origin: 'tuned by rgif-bench tune'}

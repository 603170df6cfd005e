running-mean-video:
  - {task: upsample, factor: 8, set: {alpha: 0.4, baseline: 0, delta: 500}, origin: 'a start'}

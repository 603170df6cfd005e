running-mean-video:
  - {task: upsample, factor: 8, set: {alpha: 0.6295, baseline: 0, delta: 373.9}, origin: 'tuned for geometric mean by video.yaml'}

jbu-tofmark:
  - {task: upsample, factor: 1, set: {sigma_colour: 5.082, sigma_space: 15.87}, origin: 'tuned for geometric mean by tofmark.yaml'}
wls-tofmark:
  - {task: upsample, factor: 1, set: {radius: 3, sigma_g: 1.881, smoothness: 0.08191}, origin: 'tuned for geometric mean by tofmark.yaml'}

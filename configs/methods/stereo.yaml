bilateral-solver-stereo:
  - {task: upsample, factor: 1, set: {lambda: 0.2374, sigma_chroma: 4.841, sigma_luma: 4.109, sigma_space: 1.674}, origin: 'tuned for geometric mean by stereo.yaml'}
bilateral-stereo:
  - {task: upsample, factor: 1, set: {sigma_colour: 0.1372, sigma_space: 1.365}, origin: 'tuned for geometric mean by stereo.yaml'}
realsense-stereo:
  - {task: upsample, factor: 1, set: {alpha: 0.6217, baseline: 0, delta: 15.84, iterations: 2}, origin: 'tuned for geometric mean by stereo.yaml'}
rgif-stereo:
  - {task: upsample, factor: 1, set: {alpha: 0.8225, lambda_d: 6.858, lambda_s: 0.02473, sigma_g: 64.02}, origin: 'tuned for geometric mean by stereo.yaml'}
usual-stereo:
  - {task: upsample, factor: 1, set: {baseline: 0, radius: 9, sigma_colour: 20.48, speckle_size: 237, speckle_step: 1.665}, origin: 'tuned for geometric mean by stereo.yaml'}

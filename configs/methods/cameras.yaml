bilateral-cameras:
  - {task: upsample, factor: 1, set: {joint: false, sigma_colour: 8.731, sigma_space: 12.73}, origin: 'tuned for roughness_left by cameras.yaml'}
bilateral-solver-cameras:
  - {task: upsample, factor: 1, set: {lambda: 40.82, sigma_chroma: 32, sigma_luma: 31.91, sigma_space: 3.284}, origin: 'tuned for roughness_left by cameras.yaml'}
realsense-cameras:
  - {task: upsample, factor: 1, set: {alpha: 0.1209, delta: 20.35, iterations: 2}, origin: 'tuned for roughness_left by cameras.yaml'}
rgif-cameras:
  - {task: upsample, factor: 1, set: {alpha: 0.7607, lambda_d: 6.748, lambda_s: 7.59, sigma_g: 46.26}, origin: 'tuned for roughness_left by cameras.yaml'}
usual-cameras:
  - {task: upsample, factor: 1, set: {radius: 14, sigma_colour: 165.8}, origin: 'tuned for roughness_left by cameras.yaml'}

jbu-kitti:
  - {task: upsample, factor: 1, set: {sigma_colour: 209.9, sigma_space: 1.677}, origin: 'tuned for geometric mean by kitti.yaml'}
wls-kitti:
  - {task: upsample, factor: 1, set: {radius: 1, sigma_g: 23.78, smoothness: 0.003559}, origin: 'tuned for geometric mean by kitti.yaml'}

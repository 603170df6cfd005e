jbu-kinect:
  - {task: upsample, factor: 1, set: {sigma_colour: 12.58, sigma_space: 0.8338}, origin: 'tuned for geometric mean by kinect-noise.yaml'}
wls-kinect:
  - {task: upsample, factor: 1, set: {radius: 1, sigma_g: 9.988, smoothness: 0.2755}, origin: 'tuned for geometric mean by kinect-noise.yaml'}

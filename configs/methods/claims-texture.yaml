claims-texture-ar:
  - {task: upsample, factor: 8, set: {mu: 1.996e-05, sigma_colour: 27.19, sigma_depth: 1.621}, origin: 'tuned for mae_texture by claims-texture.yaml'}
claims-texture-jbu:
  - {task: upsample, factor: 8, set: {sigma_colour: 8.539, sigma_space: 1.507}, origin: 'tuned for mae_texture by claims-texture.yaml'}
claims-texture-rgif:
  - {task: upsample, factor: 8, set: {alpha: 0.9821, lambda_d: 5.449, lambda_s: 4.583, sigma_g: 14.36}, origin: 'tuned for mae_texture by claims-texture.yaml'}
claims-texture-wls:
  - {task: upsample, factor: 8, set: {sigma_g: 0.8197, smoothness: 354.7}, origin: 'tuned for mae_texture by claims-texture.yaml'}

ar-texture:
  - {task: upsample, factor: 8, set: {mu: 0.0001111, sigma_colour: 33.56, sigma_depth: 1.065}, origin: 'tuned for mae_texture by depth-texture.yaml'}
jbu-texture:
  - {task: upsample, factor: 8, set: {sigma_colour: 33.84, sigma_space: 0.9483}, origin: 'tuned for mae_texture by depth-texture.yaml'}
rgif-texture:
  - {task: upsample, factor: 8, set: {alpha: 0.9138, lambda_d: 7.122, lambda_s: 6.206, sigma_g: 16.74}, origin: 'tuned for mae_texture by depth-texture.yaml'}
wls-texture:
  - {task: upsample, factor: 8, set: {sigma_g: 4.241, smoothness: 0.4094}, origin: 'tuned for mae_texture by depth-texture.yaml'}

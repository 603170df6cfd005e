ar-edges:
  - {task: upsample, factor: 8, set: {mu: 7.628e-05, sigma_colour: 7.601, sigma_depth: 2.368}, origin: 'tuned for mae_edges by depth-edges.yaml'}
jbu-edges:
  - {task: upsample, factor: 8, set: {sigma_colour: 14.72, sigma_space: 0.8296}, origin: 'tuned for mae_edges by depth-edges.yaml'}
wls-edges:
  - {task: upsample, factor: 8, set: {sigma_g: 3.704, smoothness: 0.237}, origin: 'tuned for mae_edges by depth-edges.yaml'}

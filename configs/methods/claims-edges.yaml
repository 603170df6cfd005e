claims-edges-ar:
  - {task: upsample, factor: 8, set: {mu: 0.0001228, sigma_colour: 9.24, sigma_depth: 4.796}, origin: 'tuned for mae_edges by claims-edges.yaml'}
claims-edges-jbu:
  - {task: upsample, factor: 8, set: {sigma_colour: 4.736, sigma_space: 1.992}, origin: 'tuned for mae_edges by claims-edges.yaml'}
claims-edges-wls:
  - {task: upsample, factor: 8, set: {sigma_g: 1.426, smoothness: 18.51}, origin: 'tuned for mae_edges by claims-edges.yaml'}

claims-halos:
  - {task: enhance, set: {alpha: 0.9984, lambda_s: 2.735, preset: detail, sigma_g: 4.545}, origin: 'tuned for halo by claims-enhance.yaml'}

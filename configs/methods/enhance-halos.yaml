rgif-halos:
  - {task: enhance, set: {alpha: 0.99, lambda_s: 1.738, preset: detail, sigma_g: 3.371}, origin: 'tuned for halo by enhance-halos.yaml'}

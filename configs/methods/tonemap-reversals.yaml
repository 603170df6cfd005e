rgif-reversals:
  - {task: tonemap, set: {lambda_d: 12.1, lambda_s: 6.193, preset: tonemap, sigma_g: 12.45}, origin: 'tuned for reversal by tonemap-reversals.yaml'}

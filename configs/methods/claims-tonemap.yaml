claims-reversals:
  - {task: tonemap, set: {lambda_d: 4.142, lambda_s: 5.664, preset: tonemap, sigma_g: 6.233}, origin: 'tuned for reversal by claims-tonemap.yaml'}

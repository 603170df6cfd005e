adaptive-manifolds-retuned:
  - {task: enhance, set: {sigma_colour: 7.206, sigma_space: 10.83}, origin: 'tuned for reversal by enhance.yaml'}
farbman-retuned:
  - {task: enhance, set: {exponent: 2.052, lambda: 0.4521}, origin: 'tuned for reversal by enhance.yaml'}
rgif-retuned:
  - {task: enhance, set: {alpha: 0.7032, lambda_s: 2.106, preset: detail, sigma_g: 4.641}, origin: 'tuned for reversal by enhance.yaml'}

adaptive-manifolds-pictures:
  - {task: enhance, set: {sigma_colour: 6.942, sigma_space: 15.12}, origin: 'tuned for reversal by enhance.yaml'}
farbman-pictures:
  - {task: enhance, set: {exponent: 2.076, lambda: 0.3187}, origin: 'tuned for reversal by enhance.yaml'}
rgif-pictures:
  - {task: enhance, set: {alpha: 0.8273, lambda_s: 12.74, preset: detail, sigma_g: 1.665}, origin: 'tuned for reversal by enhance.yaml'}

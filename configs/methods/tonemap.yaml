farbman-retuned:
  - {task: tonemap, set: {growth: 6.266, lambda: 0.1573}, origin: 'tuned for halo by tonemap.yaml'}
l0-retuned:
  - {task: tonemap, set: {growth: 2.405, lambda: 0.001025}, origin: 'tuned for halo by tonemap.yaml'}
rgif-retuned:
  - {task: tonemap, set: {lambda_d: 3.648, lambda_s: 5.221, preset: tonemap, sigma_g: 4.387}, origin: 'tuned for halo by tonemap.yaml'}

farbman-pictures:
  - {task: tonemap, set: {growth: 2.02, lambda: 0.2734}, origin: 'tuned for halo by tonemap.yaml'}
l0-pictures:
  - {task: tonemap, set: {growth: 1.954, lambda: 0.001297}, origin: 'tuned for halo by tonemap.yaml'}
rgif-pictures:
  - {task: tonemap, set: {lambda_d: 17.78, lambda_s: 20.12, preset: tonemap, sigma_g: 6}, origin: 'tuned for halo by tonemap.yaml'}

ar-mae:
  - {task: upsample, factor: 2, set: {mu: 0.0164, sigma_colour: 20.88, sigma_depth: 3.605}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {mu: 0.001987, sigma_colour: 12.99, sigma_depth: 1.791}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {mu: 0.0001117, sigma_colour: 11.2, sigma_depth: 1.807}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {mu: 0.001524, sigma_colour: 10.05, sigma_depth: 1.266}, origin: 'tuned for mae by depth-mae.yaml'}
bm3d-rgdr-mae:
  - {task: upsample, factor: 2, set: {alpha: 1, sigma_colour: 4.205, sigma_space: 1.254}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.9224, sigma_colour: 2.987, sigma_space: 2.946}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.8843, sigma_colour: 3.449, sigma_space: 5.074}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9456, sigma_colour: 3.739, sigma_space: 8.796}, origin: 'tuned for mae by depth-mae.yaml'}
nlm-wls-mae:
  - {task: upsample, factor: 2, set: {local: 9.622, nonlocal: 0.05819, sigma_colour: 8.519, sigma_depth: 2.802}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {local: 8.259, nonlocal: 0.016, sigma_colour: 6.319, sigma_depth: 1.83}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {local: 2.037, nonlocal: 3.881, sigma_colour: 6.504, sigma_depth: 1.207}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {local: 0.8627, nonlocal: 3.875, sigma_colour: 7.172, sigma_depth: 0.586}, origin: 'tuned for mae by depth-mae.yaml'}
rgdr-mae:
  - {task: upsample, factor: 2, set: {alpha: 0.9347, sigma_colour: 8.115, sigma_space: 2.64}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.9651, sigma_colour: 8.324, sigma_space: 4.151}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9301, sigma_colour: 6.183, sigma_space: 6.961}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9551, sigma_colour: 4.153, sigma_space: 9.18}, origin: 'tuned for mae by depth-mae.yaml'}
rgif-fixed-mae:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.5621, lambda_d: 7.13, lambda_s: 2.029, sigma_g: 7.812}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.7588, lambda_d: 6.942, lambda_s: 4.924, sigma_g: 5.907}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.8815, lambda_d: 7.527, lambda_s: 5.183, sigma_g: 7.206}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9231, lambda_d: 6.643, lambda_s: 4.493, sigma_g: 9.153}, origin: 'tuned for mae by depth-mae.yaml'}
rgif-mae:
  - {task: upsample, factor: 2, set: {alpha: 0.597, lambda_d: 7.872, lambda_s: 5.507, sigma_g: 3.356}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.7754, lambda_d: 8.086, lambda_s: 4.414, sigma_g: 7.765}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9006, lambda_d: 7.531, lambda_s: 5.081, sigma_g: 8.889}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9326, lambda_d: 6.853, lambda_s: 4.634, sigma_g: 10.24}, origin: 'tuned for mae by depth-mae.yaml'}
rgif-pixel-mae:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.04117, lambda_d: inf, lambda_s: 4.839, r_d: 0, sigma_g: 10.24}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.05473, lambda_d: inf, lambda_s: 4.7, r_d: 0, sigma_g: 11.77}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.141, lambda_d: inf, lambda_s: 4.652, r_d: 0, sigma_g: 8.528}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.1587, lambda_d: inf, lambda_s: 3.973, r_d: 0, sigma_g: 10.65}, origin: 'tuned for mae by depth-mae.yaml'}
rgif-printed-mae:
  - {task: upsample, factor: 2, set: {alpha: 0.5156, bandwidth_rule: printed, lambda_d: 8.168, lambda_s: 5.974, sigma_g: 9.8}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.8673, bandwidth_rule: printed, lambda_d: 50.78, lambda_s: 7.7, sigma_g: 16.73}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.879, bandwidth_rule: printed, lambda_d: 11.54, lambda_s: 11.16, sigma_g: 9.248}, origin: 'tuned for mae by depth-mae.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9379, bandwidth_rule: printed, lambda_d: 6.72, lambda_s: 13.94, sigma_g: 10.57}, origin: 'tuned for mae by depth-mae.yaml'}

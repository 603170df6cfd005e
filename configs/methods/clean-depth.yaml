ar-clean:
  - {task: upsample, factor: 4, set: {mu: 1.019, sigma_colour: 7.257, sigma_depth: 16.54, sigma_shape: 0.03729, sum_before_squaring: false}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {mu: 0.1219, sigma_colour: 3.346, sigma_depth: 9.579, sigma_shape: 0.02131, sum_before_squaring: false}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {mu: 0.08745, sigma_colour: 2.043, sigma_depth: 7.617, sigma_shape: 0.02282, sum_before_squaring: false}, origin: 'tuned for rmse by clean-depth.yaml'}
bilateral-clean:
  - {task: upsample, factor: 4, set: {sigma_colour: 12.71, sigma_space: 2.41}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {sigma_colour: 11.97, sigma_space: 5.667}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {sigma_colour: 11.49, sigma_space: 10.49}, origin: 'tuned for rmse by clean-depth.yaml'}
bilateral-solver-clean:
  - {task: upsample, factor: 4, set: {lambda: 8.161, sigma_chroma: 5.739, sigma_luma: 5.071, sigma_space: 3.952}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 129, sigma_chroma: 5.18, sigma_luma: 5.158, sigma_space: 3.968}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 648.1, sigma_chroma: 5.18, sigma_luma: 5.158, sigma_space: 3.968}, origin: 'tuned for rmse by clean-depth.yaml'}
fgs-clean:
  - {task: upsample, factor: 4, set: {lambda: 6.789, sigma_colour: 4.012}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 100.5, sigma_colour: 2.777}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 1562, sigma_colour: 1.862}, origin: 'tuned for rmse by clean-depth.yaml'}
generalized-clean:
  - {task: upsample, factor: 4, set: {lambda: 0.1545, radius: 3, stride: 2, truncation: 0.103}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 0.3098, radius: 3, stride: 1, truncation: 0.1165}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 0.5206, radius: 5, stride: 1, truncation: 0.1028}, origin: 'tuned for rmse by clean-depth.yaml'}
guided-clean:
  - {task: upsample, factor: 4, set: {epsilon: 10.71, radius: 2}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {epsilon: 14.12, radius: 4}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {epsilon: 9.197, radius: 8}, origin: 'tuned for rmse by clean-depth.yaml'}
jbu-clean:
  - {task: upsample, factor: 4, set: {sigma_colour: 15.31, sigma_space: 0.4569}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {sigma_colour: 26.89, sigma_space: 0.4373}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {sigma_colour: 19.93, sigma_space: 0.4564}, origin: 'tuned for rmse by clean-depth.yaml'}
nlm-wls-clean:
  - {task: upsample, factor: 4, set: {edge_scale: 2.24, local: 0.000819, nonlocal: 0.003721, sigma_colour: 7.634, sigma_depth: 18.2}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {edge_scale: 1.462, local: 0.0009048, nonlocal: 0.004107, sigma_colour: 5.779, sigma_depth: 7.864}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {edge_scale: 1.168, local: 0.00239, nonlocal: 0.01756, sigma_colour: 4.391, sigma_depth: 4.803}, origin: 'tuned for rmse by clean-depth.yaml'}
rgdr-clean:
  - {task: upsample, factor: 4, set: {alpha: 0.8261, radius: 3, sigma_colour: 9.145, sweeps: 3}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 1, radius: 3, sigma_colour: 5.418, sweeps: 9}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 1, radius: 3, sigma_colour: 2.832, sweeps: 113}, origin: 'tuned for rmse by clean-depth.yaml'}
rgif-clean:
  - {task: upsample, factor: 4, set: {alpha: 0.6502, lambda_d: 16.62, lambda_s: 6.795, r_d: 2, r_s: 2, sigma_g: 6.615}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.6697, lambda_d: 6.71, lambda_s: 15.54, r_d: 2, r_s: 2, sigma_g: 5.326}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.6771, lambda_d: 1.511, lambda_s: 13.51, r_d: 2, r_s: 2, sigma_g: 3.961}, origin: 'tuned for rmse by clean-depth.yaml'}
scale-map-clean:
  - {task: upsample, factor: 4, set: {beta: 1.013, lambda: 8.302}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {beta: 2.698, lambda: 1.713}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {beta: 15.97, lambda: 0.7518}, origin: 'tuned for rmse by clean-depth.yaml'}
wls-clean:
  - {task: upsample, factor: 4, set: {radius: 3, sigma_g: 4.157, smoothness: 0.1055}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 8, set: {radius: 5, sigma_g: 3.626, smoothness: 0.1525}, origin: 'tuned for rmse by clean-depth.yaml'}
  - {task: upsample, factor: 16, set: {radius: 3, sigma_g: 1.849, smoothness: 12.81}, origin: 'tuned for rmse by clean-depth.yaml'}

ar:
  - {task: upsample, factor: 2, set: {mu: 0.002, sigma_colour: 27, sigma_depth: 4, sigma_shape: 1, sum_before_squaring: false}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {mu: 0.0001, sigma_colour: 19, sigma_depth: 3, sigma_shape: 1, sum_before_squaring: false}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {mu: 0.0001, sigma_colour: 19, sigma_depth: 3, sigma_shape: 1, sum_before_squaring: false}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {mu: 0.0005, sigma_colour: 19, sigma_depth: 1.4, sigma_shape: 1, sum_before_squaring: false}, origin: 'tuned by rgif-bench tune'}
bilateral-solver:
  - {task: upsample, factor: 2, set: {lambda: 32, sigma_chroma: 4, sigma_luma: 10, sigma_space: 8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {lambda: 128, sigma_chroma: 4, sigma_luma: 6, sigma_space: 8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {lambda: 256, sigma_chroma: 4, sigma_luma: 4, sigma_space: 8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {lambda: 1024, sigma_chroma: 4, sigma_luma: 3, sigma_space: 8}, origin: 'tuned by rgif-bench tune'}
nlm-wls:
  - {task: upsample, factor: 2, set: {edge_scale: 2, local: 300, nonlocal: 0.06, sigma_colour: 8, sigma_depth: 2}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {edge_scale: 0.5, local: 30, nonlocal: 0.016, sigma_colour: 8, sigma_depth: 2}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {edge_scale: 0.5, local: 3, nonlocal: 4, sigma_colour: 8, sigma_depth: 2}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {edge_scale: 0.5, local: 3, nonlocal: 4, sigma_colour: 8, sigma_depth: 0.5}, origin: 'tuned by rgif-bench tune'}
wls:
  - {task: upsample, factor: 2, set: {sigma_g: 4, smoothness: 0.1}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 4, set: {sigma_g: 3, smoothness: 0.4}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 8, set: {sigma_g: 3, smoothness: 0.8}, origin: 'tuned by rgif-bench tune'}
  - {task: upsample, factor: 16, set: {sigma_g: 3, smoothness: 1.6}, origin: 'tuned by rgif-bench tune'}

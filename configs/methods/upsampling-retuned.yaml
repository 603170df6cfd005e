ar-retuned:
  - {task: upsample, factor: 2, set: {mu: 0.0005768, sigma_colour: 27, sigma_depth: 3.854, sigma_shape: 1, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {mu: 0.0001, sigma_colour: 19, sigma_depth: 3.114, sigma_shape: 0.5421, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {mu: 3.709e-05, sigma_colour: 23.97, sigma_depth: 2.804, sigma_shape: 1.055, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {mu: 0.0002264, sigma_colour: 21.6, sigma_depth: 1.511, sigma_shape: 0.8616, sum_before_squaring: false}, origin: 'tuned for mae by upsampling-retuned.yaml'}
bilateral-solver-retuned:
  - {task: upsample, factor: 2, set: {lambda: 32.65, sigma_chroma: 3.99, sigma_luma: 8.116, sigma_space: 8.049}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {lambda: 126.5, sigma_chroma: 3.986, sigma_luma: 4.871, sigma_space: 7.989}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 433, sigma_chroma: 4.005, sigma_luma: 3.909, sigma_space: 8.06}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 5814, sigma_chroma: 4.015, sigma_luma: 3.097, sigma_space: 8.004}, origin: 'tuned for mae by upsampling-retuned.yaml'}
bm3d-rgdr-retuned:
  - {task: upsample, factor: 2, set: {alpha: 1, sigma_colour: 21.3, sigma_space: 4.044}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 1, sigma_colour: 14.82, sigma_space: 11.03}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9937, sigma_colour: 23.41, sigma_space: 13.17}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9923, sigma_colour: 5.201, sigma_space: 54.38}, origin: 'tuned for mae by upsampling-retuned.yaml'}
fgs-retuned:
  - {task: upsample, factor: 2, set: {lambda: 104, sigma_colour: 3.524}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {lambda: 263.6, sigma_colour: 3.19}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {lambda: 865.7, sigma_colour: 2.77}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {lambda: 1565, sigma_colour: 3.047}, origin: 'tuned for mae by upsampling-retuned.yaml'}
guided-retuned:
  - {task: upsample, factor: 2, set: {epsilon: 10.9, radius: 6}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {epsilon: 6.651, radius: 9}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {epsilon: 2.638, radius: 13}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {epsilon: 2.883, radius: 19}, origin: 'tuned for mae by upsampling-retuned.yaml'}
jbu-retuned:
  - {task: upsample, factor: 2, set: {sigma_colour: 5.138, sigma_space: 4.543}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {sigma_colour: 6.195, sigma_space: 3.014}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {sigma_colour: 6.293, sigma_space: 2.244}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {sigma_colour: 16.09, sigma_space: 1.111}, origin: 'tuned for mae by upsampling-retuned.yaml'}
nlm-wls-retuned:
  - {task: upsample, factor: 2, set: {edge_scale: 1.918, local: 245.3, nonlocal: 0.1197, sigma_colour: 8.013, sigma_depth: 2.272}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {edge_scale: 0.5667, local: 40.19, nonlocal: 0.06346, sigma_colour: 5.931, sigma_depth: 2.034}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {edge_scale: 0.4933, local: 4.394, nonlocal: 118.3, sigma_colour: 7.122, sigma_depth: 1.794}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {edge_scale: 0.5935, local: 7.271, nonlocal: 2.476, sigma_colour: 5.527, sigma_depth: 0.6016}, origin: 'tuned for mae by upsampling-retuned.yaml'}
rgdr-retuned:
  - {task: upsample, factor: 2, set: {alpha: 1, sigma_colour: 38.34, sigma_space: 37.27}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 1, sigma_colour: 20.66, sigma_space: 46.24}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 1, sigma_colour: 24.18, sigma_space: 78.83}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 1, sigma_colour: 21.93, sigma_space: 188.3}, origin: 'tuned for mae by upsampling-retuned.yaml'}
rgif-retuned:
  - {task: upsample, factor: 2, set: {alpha: 0.7501, lambda_d: 4.821, lambda_s: 8.482, sigma_g: 13.07}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {alpha: 0.9123, lambda_d: 7.094, lambda_s: 9.753, sigma_g: 10.18}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {alpha: 0.9806, lambda_d: 7.496, lambda_s: 6.268, sigma_g: 10.17}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {alpha: 0.9717, lambda_d: 7.423, lambda_s: 6.757, sigma_g: 11.08}, origin: 'tuned for mae by upsampling-retuned.yaml'}
wls-retuned:
  - {task: upsample, factor: 2, set: {sigma_g: 2.363, smoothness: 0.5145}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 4, set: {sigma_g: 1.804, smoothness: 1.48}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 8, set: {sigma_g: 1.395, smoothness: 7.662}, origin: 'tuned for mae by upsampling-retuned.yaml'}
  - {task: upsample, factor: 16, set: {sigma_g: 0.736, smoothness: 743.9}, origin: 'tuned for mae by upsampling-retuned.yaml'}

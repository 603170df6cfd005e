norms-cauchy-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7759, lambda_d: 3.016, lambda_s: 1.456, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.8615, lambda_d: 3.551, lambda_s: 3.594, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9178, lambda_d: 2.555, lambda_s: 4.963, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9734, lambda_d: 4.069, lambda_s: 4.117, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
norms-cauchy-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8929, lambda_d: 6.895, lambda_s: 0.4559, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9461, lambda_d: 8.074, lambda_s: 0.8824, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.974, lambda_d: 4.574, lambda_s: 0.8481, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9875, lambda_d: 4.889, lambda_s: 0.7749, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
norms-charbonnier-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.5418, lambda_d: 0.6043, lambda_s: 4.489, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.7313, lambda_d: 0.8669, lambda_s: 6.026, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9073, lambda_d: 1.093, lambda_s: 4.916, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.872, lambda_d: 0.3986, lambda_s: 4.061, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
norms-charbonnier-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.9004, lambda_d: 6.233, lambda_s: 0.1821, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9482, lambda_d: 7.505, lambda_s: 0.3024, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9752, lambda_d: 3.949, lambda_s: 0.2091, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9766, lambda_d: 4.779, lambda_s: 0.4838, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
norms-exponential:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7974, lambda_d: 7.308, lambda_s: 1.685}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.8963, lambda_d: 7.9, lambda_s: 3.806}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9532, lambda_d: 6.436, lambda_s: 5.261}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.959, lambda_d: 4.56, lambda_s: 4.355}, origin: 'tuned for mae by norms.yaml'}
norms-geman-mcclure-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8364, lambda_d: 4.831, lambda_s: 1.001, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.8629, lambda_d: 5.116, lambda_s: 4.752, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9378, lambda_d: 4.779, lambda_s: 5.11, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9352, lambda_d: 2.338, lambda_s: 4.265, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
norms-geman-mcclure-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8879, lambda_d: 7.856, lambda_s: 0.7033, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9406, lambda_d: 9.281, lambda_s: 1.612, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9454, lambda_d: 4.82, lambda_s: 2.559, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9846, lambda_d: 5.908, lambda_s: 1.896, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
norms-huber-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7501, lambda_d: 1.897, lambda_s: 4.387, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.775, lambda_d: 0.767, lambda_s: 5.578, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9395, lambda_d: 1.828, lambda_s: 4.842, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9846, lambda_d: 6.082, lambda_s: 3.671, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
norms-huber-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8685, lambda_d: 6.485, lambda_s: 0.2449, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9614, lambda_d: 7.38, lambda_s: 0.208, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9691, lambda_d: 5.221, lambda_s: 0.2895, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9805, lambda_d: 2.706, lambda_s: 0.1699, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
norms-tukey-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.835, lambda_d: 10.34, lambda_s: 1.655, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.8981, lambda_d: 8.862, lambda_s: 5.825, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9525, lambda_d: 7.48, lambda_s: 5.021, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9516, lambda_d: 4.749, lambda_s: 4.42, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
norms-tukey-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8768, lambda_d: 7.809, lambda_s: 1.176, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9419, lambda_d: 9.626, lambda_s: 2.34, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9505, lambda_d: 6.377, lambda_s: 6.711, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9348, lambda_d: 3.215, lambda_s: 5.737, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}

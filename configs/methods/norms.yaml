norms-cauchy-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8656, lambda_d: 4.3, lambda_s: 1.471, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9446, lambda_d: 3.711, lambda_s: 6.08, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.967, lambda_d: 2.211, lambda_s: 4.222, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9132, lambda_d: 1.688, lambda_s: 4.74, norm_d: cauchy}, origin: 'tuned for mae by norms.yaml'}
norms-cauchy-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.9256, lambda_d: 11.72, lambda_s: 0.719, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9619, lambda_d: 7.456, lambda_s: 1.578, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9794, lambda_d: 2.649, lambda_s: 0.9796, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9911, lambda_d: 3.642, lambda_s: 0.823, norm_s: cauchy}, origin: 'tuned for mae by norms.yaml'}
norms-charbonnier-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.5298, lambda_d: 0.2837, lambda_s: 6.369, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.7882, lambda_d: 0.4749, lambda_s: 6.328, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9793, lambda_d: 3.546, lambda_s: 5.126, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.995, lambda_d: 5.023, lambda_s: 3.777, norm_d: charbonnier}, origin: 'tuned for mae by norms.yaml'}
norms-charbonnier-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.9591, lambda_d: 7.694, lambda_s: 0.1015, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9714, lambda_d: 7.1, lambda_s: 0.2314, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9781, lambda_d: 7.593, lambda_s: 0.3557, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9867, lambda_d: 5.319, lambda_s: 0.2944, norm_s: charbonnier}, origin: 'tuned for mae by norms.yaml'}
norms-exponential:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8323, lambda_d: 5.959, lambda_s: 7.064}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.8213, lambda_d: 2.19, lambda_s: 6.694}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.977, lambda_d: 4.949, lambda_s: 4.491}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9887, lambda_d: 5.683, lambda_s: 4.088}, origin: 'tuned for mae by norms.yaml'}
norms-geman-mcclure-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.889, lambda_d: 6.768, lambda_s: 1.077, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9584, lambda_d: 7.824, lambda_s: 5.86, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9854, lambda_d: 6.839, lambda_s: 4.182, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9795, lambda_d: 2.169, lambda_s: 4.229, norm_d: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
norms-geman-mcclure-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7946, lambda_d: 4.347, lambda_s: 4.667, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9049, lambda_d: 3.421, lambda_s: 4.112, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9815, lambda_d: 5.832, lambda_s: 3.153, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9812, lambda_d: 3.93, lambda_s: 2.672, norm_s: geman-mcclure}, origin: 'tuned for mae by norms.yaml'}
norms-huber-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.6322, lambda_d: 0.308, lambda_s: 5.505, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.7488, lambda_d: 0.314, lambda_s: 6.076, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9163, lambda_d: 0.2993, lambda_s: 4.242, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.995, lambda_d: 3.443, lambda_s: 3.733, norm_d: huber}, origin: 'tuned for mae by norms.yaml'}
norms-huber-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.8916, lambda_d: 7.842, lambda_s: 0.2216, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9791, lambda_d: 8.559, lambda_s: 0.1634, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9869, lambda_d: 8.152, lambda_s: 0.2178, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9906, lambda_d: 5.899, lambda_s: 0.2499, norm_s: huber}, origin: 'tuned for mae by norms.yaml'}
norms-tukey-data:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.7852, lambda_d: 6.27, lambda_s: 8.229, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.5675, lambda_d: 0.8371, lambda_s: 6.402, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9762, lambda_d: 9.184, lambda_s: 6.099, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9802, lambda_d: 8.445, lambda_s: 5.244, norm_d: tukey}, origin: 'tuned for mae by norms.yaml'}
norms-tukey-smoothness:
  - {task: upsample, factor: 2, set: {adapt: false, alpha: 0.9179, lambda_d: 12.14, lambda_s: 2.729, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 4, set: {adapt: false, alpha: 0.9646, lambda_d: 13.33, lambda_s: 3.281, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 8, set: {adapt: false, alpha: 0.9835, lambda_d: 8.896, lambda_s: 5.565, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}
  - {task: upsample, factor: 16, set: {adapt: false, alpha: 0.9867, lambda_d: 5.52, lambda_s: 5.386, norm_s: tukey}, origin: 'tuned for mae by norms.yaml'}

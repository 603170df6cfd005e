# Values that no search writes.
generalized:
  - {task: upsample, factor: 2, set: {lambda: 0.35, truncation: 0.1}, origin: 'its authors'' own, not tuned here'}
  - {task: upsample, factor: 4, set: {lambda: 0.75, truncation: 0.1}, origin: 'its authors'' own, not tuned here'}
  - {task: upsample, factor: 8, set: {lambda: 1.6, truncation: 0.08}, origin: 'its authors'' own, not tuned here'}
  - {task: upsample, factor: 16, set: {lambda: 3, truncation: 0.07}, origin: 'its authors'' own, not tuned here'}
guided:
  - {task: denoise, set: {epsilon: 4, radius: 2}, origin: 'chosen by eye on the customary pictures'}
l0:
  - {task: tonemap, set: {growth: 2, lambda: 0.0003}, origin: 'chosen by eye on the customary pictures'}
rgif-published:
  - {task: upsample, factor: 2, set: {alpha: 0.6, lambda_d: 7, lambda_s: 7, sigma_g: 10}, origin: 'the paper''s table'}
  - {task: upsample, factor: 4, set: {alpha: 0.8, lambda_d: 7, lambda_s: 7, sigma_g: 10}, origin: 'the paper''s table'}
  - {task: upsample, factor: 8, set: {alpha: 0.9, lambda_d: 7, lambda_s: 7, sigma_g: 10}, origin: 'the paper''s table'}
  - {task: upsample, factor: 16, set: {alpha: 0.93, lambda_d: 7, lambda_s: 7, sigma_g: 10}, origin: 'the paper''s table'}
rgif-scattered:
  - {task: upsample, set: {alpha: 0.03, feedback: 1, lambda_s: 4, r_d: 1, r_s: 1, sigma_g: 12, tuned_for: sparse}, origin: 'the start of a search, chosen by trial'}
  - {task: upsample, set: {alpha: 0.01, feedback: 1, lambda_s: 4, r_d: 2, r_s: 2, sigma_g: 12, tuned_for: very-sparse}, origin: 'the start of a search, chosen by trial'}

# Written by `rgif-bench tune`.
- {task: filter, set: {alpha: 0.8, lambda_d: 10, lambda_s: 1.8, sigma_g: inf}}
- {task: denoise, set: {alpha: 0.3, lambda_d: 20, lambda_s: 10, sigma_g: 3.5}}
- {task: enhance, set: {alpha: 0.8, lambda_s: 1.8, sigma_g: 2.5}}
- {task: tonemap, set: {lambda_d: 1.8, lambda_s: 3.5, sigma_g: 20}}
- {task: detexture, set: {alpha: 0.99, lambda_d: 28, lambda_s: 5, sigma_g: 50}}
- {task: dejpeg, set: {alpha: 0.9, lambda_d: 14, lambda_s: 7, sigma_g: 15}}

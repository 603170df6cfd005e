# Written by `rgif-bench tune`.
- {task: upsample, factor: 2, set: {lambda: 32, sigma_chroma: 4, sigma_luma: 10, sigma_space: 8}}
- {task: upsample, factor: 4, set: {lambda: 128, sigma_chroma: 4, sigma_luma: 6, sigma_space: 8}}
- {task: upsample, factor: 8, set: {lambda: 256, sigma_chroma: 4, sigma_luma: 4, sigma_space: 8}}
- {task: upsample, factor: 16, set: {lambda: 1024, sigma_chroma: 4, sigma_luma: 3, sigma_space: 8}}

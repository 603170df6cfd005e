title: The rivals for the error near depth edges at 8x, on Moebius and Teddy, whole
description: depth-terms.yaml does the same for RGIF.
datasets:
  - {source: middlebury-30, scenes: ["21", "27"], degrade: {kernel: area, noise: 5, seed: 1}}
factors: [8]
tune: {metric: mae_edges, per: factor, evaluations: 14, by_percent: 1}
methods:
  - method: jbu
    tuned: jbu-edges
    search: {sigma_space: &width {scale: log, step: 1.4}, sigma_colour: *width}
  - method: wls
    tuned: wls-edges
    search: {sigma_g: *width, smoothness: &weight {scale: log, step: 3}}
  - method: ar
    tuned: ar-edges
    search: {sigma_depth: *width, sigma_colour: *width, mu: *weight}

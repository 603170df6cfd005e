title: The rivals retuned for the error near depth edges at 8x
description: claims-bandwidth.yaml does the same for RGIF.
datasets:
  - {source: middlebury-tof, crop: 320}
factors: [8]
tune: {metric: mae_edges, per: factor, evaluations: 30}
methods:
  - method: jbu
    tuned: claims-edges-jbu
    search:
      sigma_space: {from: 0.5, to: 6, scale: log}
      sigma_colour: {from: 3, to: 20, scale: log}
  - method: wls
    tuned: claims-edges-wls
    search:
      smoothness: {from: 0.003, to: 3.2, scale: log}
      sigma_g: {from: 1.5, to: 28, scale: log}
  - method: ar
    tuned: claims-edges-ar
    search:
      sigma_depth: {from: 1.4, to: 9, scale: log}
      mu: {from: 0.0001, to: 0.1, scale: log}
      sigma_colour: {from: 6, to: 76, scale: log}

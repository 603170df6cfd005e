title: The parts of rgif-plus
description: Each row removes one part.
datasets: [middlebury-tof]
factors: [2, 8]
methods:
  - rgif-plus
  - {method: rgif-plus, label: data term on the enlargement, set: {fit_samples: false}}
  - {method: rgif-plus, label: no annealing, set: {anneal: false}}
  - {method: rgif-plus, label: no plane fit, set: {plane_scales: 0}}
  - {method: rgif-plus, label: one plane size, set: {plane_scales: 1}}
tables:
  - {name: mae, metric: mae, columns: factor}
  - {name: rmse, metric: rmse, columns: factor}

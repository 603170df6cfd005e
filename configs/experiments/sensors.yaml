title: Real sensors' depth maps
description: >-
  Each map is shrunk, and then enlarged again against itself. Holes are left out of the scores.
  Errors are in each file's own units, so rows do not compare. JBU and WLS are tuned for clean depth.
datasets:
  - {source: sensors, label: area, degrade: {kernel: area, noise: 0}}
  - {source: sensors, label: nearest, degrade: {kernel: nearest, noise: 0}}
factors: [2, 4, 8]
methods:
  - bicubic
  - {method: jbu, tuned: jbu-clean}
  - {method: wls, tuned: wls-clean}
  - rgif
  - rgif-plus
tables:
  - {name: mae, metric: mae, rows: [dataset, scene, method], columns: factor}
panels:
  - {name: sensors, title: Four sensors at 4x, where: {dataset: area, factor: 4}, columns: [guide, input, rgif, rgif-plus, truth]}

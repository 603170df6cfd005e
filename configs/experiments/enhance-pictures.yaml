title: Detail enhancement on the customary pictures
description: These have no truth. Each method has its default parameters, unless its label says otherwise.
task: enhance
datasets: [detail]
methods:
  - {method: adaptive-manifolds, record: base}
  - {method: farbman, record: base}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: detail}}
  - {method: rgif, record: base}
tables:
  - {name: cost, title: Detail enhancement on the customary pictures, metric: [seconds, peak_mb]}
panels:
  - name: comparison
    title: Detail enhancement
    columns: [input, adaptive-manifolds, farbman, "rgif, paper's parameters", rgif]
    zoom: {flower: [0.62, 0.45, 0.2], train: [0.3, 0.6, 0.2]}
  - name: base-layers
    title: Base layers
    columns: [input, {method: adaptive-manifolds, show: base}, {method: farbman, show: base}, {method: rgif, show: base}]
viewer: {}

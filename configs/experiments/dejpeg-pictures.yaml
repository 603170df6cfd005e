title: Clip-art restoration on the customary pictures
description: These have no truth. Each method has its default parameters, unless its label says otherwise.
task: dejpeg
datasets: [clipart]
methods:
  - l0
  - weighted-median
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: clipart}}
  - rgif
tables:
  - {name: cost, title: Clip-art restoration on the customary pictures, metric: [seconds, peak_mb]}
panels:
  - name: comparison
    title: Clip-art restoration
    columns: [input, l0, weighted-median, "rgif, paper's parameters", rgif]
    zoom: {bee: [0.55, 0.35, 0.25], bus: [0.35, 0.55, 0.25], melon: [0.5, 0.45, 0.3]}
viewer: {}

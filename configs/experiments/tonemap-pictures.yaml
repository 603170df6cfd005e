title: Tone mapping on the customary pictures
description: These have no truth. Each method has its default parameters, unless its label says otherwise.
task: tonemap
datasets: [hdr]
methods:
  - l0
  - reinhard
  - farbman
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: tonemap}}
  - rgif
tables:
  - {name: cost, title: Tone mapping on the customary pictures, metric: [seconds, peak_mb]}
panels:
  - name: comparison
    title: Tone mapping
    columns: [input, l0, reinhard, farbman, "rgif, paper's parameters", rgif]
    zoom: {belgium: [0.45, 0.45, 0.25], doll: [0.55, 0.35, 0.3], carrots: [0.55, 0.5, 0.3]}
viewer: {}

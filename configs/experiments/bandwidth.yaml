title: The adaptive bandwidth
description: >-
  Ten full reweightings each. "floor 1" is the normalised rule with lambda free to fall to 1;
  "printed" is the paper's update as it stands.
datasets: [middlebury-tof]
factors: [2, 4, 8, 16]
methods:
  - {method: rgif, label: "rgif, fixed lambda", set: {preset: depth, adapt: false, iterations: 10}}
  - {method: rgif, label: adaptive, set: {preset: depth, iterations: 10}, record: bandwidth}
  - {method: rgif, label: "adaptive, floor 1", set: {preset: depth, iterations: 10, lambda_floor: 0.143}, record: bandwidth}
  - {method: rgif, label: printed, set: {preset: depth, iterations: 10, bandwidth_rule: printed}, record: bandwidth}
tables:
  - {name: mae, metric: mae, columns: factor}
  - {name: mae-edges, metric: mae_edges, columns: factor}
plots:
  - {name: edges, title: Error near depth edges, kind: bars, x: factor, y: mae_edges}
panels:
  - name: maps
    title: Results and bandwidth maps at 8x
    where: {scene: art, factor: 8}
    columns: ["rgif, fixed lambda", adaptive, "adaptive, floor 1", printed, truth, {method: adaptive, show: bandwidth}, {method: "adaptive, floor 1", show: bandwidth}, {method: printed, show: bandwidth}]
    zoom: {art: [0.68, 0.55, 0.25]}
    per_row: 4

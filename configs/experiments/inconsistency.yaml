title: Structure that the guide and the depth do not share
description: The paper's first figure, with the scale map as its rival.
datasets:
  - {source: middlebury-tof, scenes: [art, books], crop: 512}
factors: [8]
methods: [jbu, scale-map, rgif]
tables:
  - {name: errors, metric: [mae, mae_edges, mae_texture]}
panels:
  - {name: inconsistency, title: Texture copy and blurred edges at 8x, columns: [guide, truth, input, jbu, scale-map, rgif], per_row: 3}

title: "Figure 1. Copied texture (top) and blurred edges (bottom) at 8x"
note: Our approximation of the scale map stands in for the program of Shen et al.
experiments:
  depth:
    datasets: [{source: middlebury-tof, scenes: [art, books]}]
    factors: [8]
    methods: [bicubic, jbu, scale-map, {method: rgif, set: {preset: depth, iterations: 10}}]
crop: true
views:
  - {where: {scene: books}, zoom: [0.25, 0.55, 0.2]}
  - {where: {scene: art}, zoom: [0.45, 0.3, 0.2]}
rows:
  - - {label: Guide, show: guide}
    - {label: Truth, show: truth}
    - {label: "Input, bicubic", method: bicubic}
    - {label: JBU, method: jbu}
    - {label: Shen et al., method: scale-map}
    - {label: Ours, method: rgif}

title: "Figure 5. Data terms in texture smoothing"
note: >-
  A customary picture stands in for the paper's. RGDR, the method of Liu et al. 2017, has its authors'
  parameters for depth at 8x, since they give none for pictures.
width: 3.5
experiments:
  texture:
    task: detexture
    datasets: [{source: texture, scenes: [harp]}]
    methods: [rgdr, {method: rgif, set: {preset: texture}}]
zoom: [0.35, 0.3, 0.35]
rows:
  - - {label: Input, show: input}
    - {label: RGDR, method: rgdr}
    - {label: Ours, method: rgif}

title: "Figure 11. Denoising with a flash photograph"
note: >-
  The paper does not name its pair, and this is a customary one. Our approximation of the scale map stands
  in for the program of Shen et al.
experiments:
  pair:
    task: denoise
    datasets: [{source: flash, scenes: [cave]}]
    methods:
      - {method: guided, set: {radius: 8, epsilon: 26.01}}  # Its authors' for flash pairs: 0.02 of the range, squared.
      - {method: scale-map, set: {lambda: 3}}  # Its authors' for this pair.
      - {method: rgif, set: {preset: flash}}
zoom: [0.38, 0.84, 0.28]
rows:
  - - {label: No flash, show: input}
    - {label: Flash, show: guide}
    - {label: Guided filter, method: guided}
    - {label: Shen et al., method: scale-map}
    - {label: Ours, method: rgif}

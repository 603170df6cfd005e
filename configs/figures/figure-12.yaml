title: "Figure 12. Denoising with a near-infrared picture"
note: >-
  The paper does not name its pair, and this is a customary one. Our approximation of the scale map stands
  in for the program of Shen et al.
experiments:
  pair:
    task: denoise
    datasets: [{source: nir, scenes: [books]}]
    methods:
      - {method: guided, set: {radius: 8, epsilon: 26.01}}  # Its authors' for flash pairs: 0.02 of the range, squared.
      - scale-map
      - {method: rgif, set: {preset: flash}}
zoom: [0.5, 0.45, 0.25]
rows:
  - - {label: Colour, show: input}
    - {label: Near infrared, show: guide}
    - {label: Guided filter, method: guided}
    - {label: Shen et al., method: scale-map}
    - {label: Ours, method: rgif}

title: "Figure 17. The limitation: detail that only the guide has is not restored"
note: >-
  The paper does not name its pair, and this is a customary one. Our approximation of the scale map stands
  in for the program of Shen et al.
experiments:
  pair:
    task: denoise
    datasets: [{source: nir, scenes: [books]}]
    methods:
      - scale-map
      - {method: rgif, set: {preset: flash}}
zoom: [0.82, 0.2, 0.28]
rows:
  - - {label: Noisy colour, show: input}
    - {label: Near infrared, show: guide}
    - {label: Shen et al., method: scale-map}
    - {label: Ours, method: rgif}

title: "Figure 8. Texture smoothing with and without the guide's weight"
note: A customary picture stands in for the paper's.
experiments:
  texture:
    task: detexture
    datasets: [{source: texture, scenes: [fish]}]
    methods:
      - {method: rgif, set: {preset: texture}}
      - {method: rgif, label: unguided, set: {preset: texture, sigma_g: inf}}
zoom: [0.6, 0.35, 0.3]
rows:
  - - {label: Input, show: input}
    - {label: With the guide's weight, method: rgif}
    - {label: Without it, method: unguided}

title: Texture smoothing on the customary pictures
description: These have no truth. Each method has its default parameters, unless its label says otherwise.
task: detexture
datasets: [texture]
methods:
  - rolling-guidance
  - rtv
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: texture}}
  - rgif
  - {method: rgif, label: "paper's, RGDR's data term", set: {preset: texture, r_d: 0, lambda_d: inf}}
  - {method: rgif, label: "paper's, no guide weight", set: {preset: texture, sigma_g: inf}}
tables:
  - {name: cost, title: Texture smoothing on the customary pictures, metric: [seconds, peak_mb]}
panels:
  - name: comparison
    title: Texture smoothing
    columns: [input, rolling-guidance, rtv, "rgif, paper's parameters", rgif]
    zoom: {beads: [0.5, 0.3, 0.35], fish: [0.6, 0.35, 0.35], harp: [0.35, 0.3, 0.35]}
  - name: terms
    title: RGDR's data term, and no guide weight (Mrazek)
    where: {scene: [fish, harp]}
    columns: [input, "paper's, RGDR's data term", "paper's, no guide weight", "rgif, paper's parameters"]
    zoom: {fish: [0.6, 0.35, 0.35], harp: [0.35, 0.3, 0.35]}
viewer: {}

title: Guided denoising on the customary pictures
description: These have no truth. Each method has its default parameters, unless its label says otherwise.
task: denoise
datasets: [flash, nir]
methods:
  - guided
  - scale-map
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: flash}}
  - rgif
tables:
  - {name: cost, title: Guided denoising on the customary pictures, metric: [seconds, peak_mb]}
panels:
  - name: comparison
    title: Guided denoising
    columns: [input, guide, guided, scale-map, "rgif, paper's parameters", rgif]
    zoom: {cave: [0.45, 0.6, 0.2], books: [0.5, 0.45, 0.25], teapot: [0.3, 0.4, 0.25]}
  - name: limitation
    title: Detail that only the guide has is not restored
    where: {scene: teapot}
    columns: [input, guide, scale-map, rgif]
    zoom: {teapot: [0.68, 0.6, 0.3]}
viewer: {}

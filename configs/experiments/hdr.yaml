title: Tone mapping on real HDR pictures
description: Every method runs with no flags. These pictures have no truth.
task: tonemap
datasets: [hdr]
methods: [reinhard, farbman, rgif, plus-pictures]
tables:
  - {name: quality, title: Tone mapping on hdr, metric: [tmqi, clipped, darkest]}
  - {name: by-scene, title: plus-pictures on each picture, metric: [tmqi, clipped, darkest], rows: scene, where: {method: plus-pictures}}
panels:
  - {name: example, title: Tone mapping on hdr, columns: [reinhard, farbman, rgif, plus-pictures]}

title: JPEG restoration on colour photographs
description: Chroma is stored at half the resolution. The method gets the decoded pixels alone.
task: dejpeg
datasets:
  - {source: live1, degrade: {quality: [10, 30, 75, 90]}}
methods: [plus-pictures]
tables:
  - {name: gain, title: Gain in PSNR over the JPEG on live1, metric: psnr_gain, columns: quality}

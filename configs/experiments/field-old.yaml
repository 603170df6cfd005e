title: Bicubic under the older protocol
description: >-
  The last pixel of each cell is kept, and the enlargement does not correct that offset.
  These figures do not compare with those of today's protocol.
datasets:
  - {source: middlebury-30, degrade: {kernel: last}}
  - {source: lu, degrade: {kernel: last}}
factors: [4, 8, 16]
methods: [bicubic]
tables:
  - {name: rmse, metric: rmse, rows: [dataset, method], columns: factor}

title: Detail enhancement, measured
description: >-
  Generated pictures. The rivals were tuned on other pictures for gradient reversals, starting from
  "default", and "rgif, tuned" from the paper's parameters.
task: enhance
datasets:
  - {source: synthetic, count: 96, size: [480, 96]}
methods:
  - {method: adaptive-manifolds, label: "adaptive-manifolds, default"}
  - {method: adaptive-manifolds, tuned: adaptive-manifolds-pictures}
  - {method: farbman, label: "farbman, default"}
  - {method: farbman, tuned: farbman-pictures}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: detail}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-pictures}
  - {method: rgif, label: "rgif, for halos", tuned: rgif-halos}
tables:
  - {name: quality, title: Detail enhancement on synthetic pictures, metric: [psnr, halo, reversal, detail_gain]}
panels:
  - name: example
    title: Detail enhancement on a synthetic picture
    where: {scene: varied-1}
    columns: [input, truth, adaptive-manifolds, farbman, "rgif, paper's parameters", rgif, "rgif, tuned"]
    per_row: 2

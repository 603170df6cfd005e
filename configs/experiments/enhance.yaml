title: Detail enhancement, measured
description: Synthetic pictures whose truth is known. The rivals and "rgif, tuned" were tuned on other seeds for gradient reversals.
task: enhance
datasets:
  - {source: synthetic, scenes: [1, 2, 3, 4], size: [480, 256]}
methods:
  - {method: adaptive-manifolds, tuned: adaptive-manifolds-retuned}
  - {method: farbman, tuned: farbman-retuned}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: detail}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-retuned, set: {preset: detail}}
  - {method: rgif, label: "rgif, for halos", tuned: claims-halos}
tables:
  - {name: quality, title: Detail enhancement on synthetic pictures, metric: [psnr, halo, reversal, detail_gain]}
panels:
  - name: example
    title: Detail enhancement on a synthetic picture
    where: {scene: 1}
    columns: [input, truth, adaptive-manifolds, farbman, "rgif, paper's parameters", rgif, "rgif, tuned"]
    zoom: {1: [0.5, 0.5, 0.2]}

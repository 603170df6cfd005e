title: RGIF, its parts and its rivals, retuned, on 41 whole scenes that no search saw
description: >-
  Each was searched with one budget, for the MAE unless its label names the edges. The search for the
  one-pixel term started from "small alpha", and the others from the rows of `depth-published`.
# The crops stand beside the verdicts. Dolls, Laundry and Reindeer count at middlebury-30's size.
datasets:
  - {source: middlebury-tof, label: "middlebury-tof, crops", crop: 256}
  - {source: middlebury-30, without: ["02", "06", "21", "27"], degrade: &paper {kernel: area, noise: 5, seed: 1}}
  - {source: lu, shrink: 2, degrade: *paper}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], shrink: 2, standardise: true, degrade: *paper}
factors: [2, 4, 8, 16]
methods:
  - {method: nlm-wls, label: "nlm-wls, retuned", tuned: nlm-wls-mae}
  - {method: ar, label: "ar, retuned", tuned: ar-mae}
  - {method: rgdr, label: "rgdr, retuned", tuned: rgdr-mae}
  - {method: bm3d-rgdr, label: "bm3d-rgdr, retuned", tuned: bm3d-rgdr-mae}
  - {method: rgif, label: "rgif, retuned", tuned: rgif-mae}
  - {method: rgif, label: "rgif, for edges", tuned: rgif-edges}
  - {method: rgif, label: "fixed lambda, retuned", tuned: rgif-fixed-mae}
  - {method: rgif, label: "fixed lambda, for edges", tuned: rgif-fixed-edges}
  - {method: rgif, label: "printed, retuned", tuned: rgif-printed-mae}
  - {method: rgif, label: "patch, L2, for edges", tuned: rgif-l2-edges}
  - {method: rgif, label: "pixel, L2, small alpha", tuned: data-pixel-l2}
  - {method: rgif, label: "pixel, L2, retuned", tuned: rgif-pixel-mae}
tables:
  - {name: mae, metric: mae, columns: factor, mean: geometric, where: &whole {dataset: [middlebury-30, lu, middlebury-2014]}}
  - {name: mae-edges, metric: mae_edges, columns: factor, mean: geometric, where: *whole}

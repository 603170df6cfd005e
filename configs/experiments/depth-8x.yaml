title: Edges and copied texture at 8x, retuned, on 41 whole scenes that no search saw
description: Each method was searched with one budget for each of the two errors.
# The crops stand beside the verdicts. Dolls, Laundry and Reindeer count at middlebury-30's size.
datasets:
  - {source: middlebury-tof, label: "middlebury-tof, crops", crop: 256}
  - {source: middlebury-30, without: ["02", "06", "21", "27"], degrade: &paper {kernel: area, noise: 5, seed: 1}}
  - {source: lu, shrink: 2, degrade: *paper}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], shrink: 2, standardise: true, degrade: *paper}
factors: [8]
methods:
  - {method: jbu, label: "jbu, for edges", tuned: jbu-edges}
  - {method: jbu, label: "jbu, for texture", tuned: jbu-texture}
  - {method: wls, label: "wls, for edges", tuned: wls-edges}
  - {method: wls, label: "wls, for texture", tuned: wls-texture}
  - {method: ar, label: "ar, for edges", tuned: ar-edges}
  - {method: ar, label: "ar, for texture", tuned: ar-texture}
  - {method: rgif, label: "rgif, for edges", tuned: rgif-edges}
  - {method: rgif, label: "rgif, for texture", tuned: rgif-texture}
tables:
  - {name: errors, title: "Errors at 8x, by what each method was tuned for", metric: [mae, mae_edges, mae_texture], mean: geometric, where: {dataset: [middlebury-30, lu, middlebury-2014]}}

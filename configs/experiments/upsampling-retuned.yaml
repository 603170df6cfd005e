title: Depth upsampling on Middlebury, every method retuned
description: >-
  Each method was searched with one budget, from its defaults, on the central crops of Art, Books
  and Moebius. These are the same crops of all six scenes with fresh noise; `seeds` has the defaults.
datasets:
  - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12, 13]}}
factors: [2, 4, 8, 16]
methods:
  - {method: jbu, label: "jbu, retuned", tuned: jbu-retuned}
  - {method: guided, label: "guided, retuned", tuned: guided-retuned}
  - {method: fgs, label: "fgs, retuned", tuned: fgs-retuned}
  - {method: bilateral-solver, label: "bilateral-solver, retuned", tuned: bilateral-solver-retuned}
  - {method: wls, label: "wls, retuned", tuned: wls-retuned}
  - {method: nlm-wls, label: "nlm-wls, retuned", tuned: nlm-wls-retuned}
  - {method: ar, label: "ar, retuned", tuned: ar-retuned}
  - {method: rgdr, label: "rgdr, retuned", tuned: rgdr-retuned}
  - {method: bm3d-rgdr, label: "bm3d-rgdr, retuned", tuned: bm3d-rgdr-retuned}
  - {method: rgif, label: "rgif, retuned", tuned: rgif-retuned}
tables:
  - {name: mae, metric: mae, columns: factor}

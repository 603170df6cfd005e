title: Blurred edges and copied texture at 8x, every method retuned for each
description: Every seed has the same central crop.
datasets:
  - {source: middlebury-tof, crop: 320, degrade: {kernel: area, noise: 5, seed: [11, 12]}}
factors: [8]
methods:
  - {method: jbu, label: "jbu, for edges", tuned: claims-edges-jbu}
  - {method: wls, label: "wls, for edges", tuned: claims-edges-wls}
  - {method: ar, label: "ar, for edges", tuned: claims-edges-ar}
  - {method: rgif, label: "rgif, for edges", tuned: claims-edges-adaptive}
  - {method: jbu, label: "jbu, for texture", tuned: claims-texture-jbu}
  - {method: wls, label: "wls, for texture", tuned: claims-texture-wls}
  - {method: ar, label: "ar, for texture", tuned: claims-texture-ar}
  - {method: rgif, label: "rgif, for texture", tuned: claims-texture-rgif}
tables:
  - {name: errors, title: "Errors at 8x, by what each method was tuned for", metric: [mae, mae_edges, mae_texture]}

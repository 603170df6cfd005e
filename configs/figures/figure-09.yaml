title: "Figure 9. Depth upsampling at 8x"
note: >-
  Our approximation of NLM-WLS stands in for the program of Park et al. It was tuned on Art, Books and
  Moebius, and the AR model has its authors' parameters. The input is in the corner of (a).
experiments: {depth: upsampling}
where: {factor: 8}
views:
  - {where: {scene: art}, zoom: [0.68, 0.55, 0.25]}
  - {where: {scene: dolls}, zoom: [0.52, 0.86, 0.24]}
rows:
  - - {label: Input and guide, show: guide, inset: true}
    - {label: Truth, show: truth}
    - {label: NLM-WLS, method: nlm-wls}
    - {label: AR model, method: "ar, as published"}
    - {label: Ours, method: "rgif, as published"}
    - {label: Map of λ, method: "rgif, as published", show: bandwidth}

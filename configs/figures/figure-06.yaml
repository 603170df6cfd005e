title: "Figure 6. Depth edges (top) and copied texture (bottom) at 8x"
note: The AR model has its authors' parameters. WLS has none for such data, and was tuned on Art, Books and Moebius.
experiments: {depth: upsampling}
where: {factor: 8}
crop: true
views:
  - {where: {scene: reindeer}, zoom: [0.4, 0.3, 0.22]}
  - {where: {scene: books}, zoom: [0.22, 0.42, 0.18]}
rows:
  - - {label: Guide, show: guide}
    - {label: Truth, show: truth}
    - {label: "Input, bicubic", method: bicubic}
    - {label: WLS, method: wls}
    - {label: AR model, method: "ar, as published"}
    - {label: Ours, method: "rgif, as published"}

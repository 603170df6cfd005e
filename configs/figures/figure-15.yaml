title: "Figure 15. Texture smoothing"
note: Customary pictures stand in for the paper's.
experiments:
  texture:
    task: detexture
    datasets: [{source: texture, scenes: [beads, fish]}]
    methods:
      - {method: rolling-guidance, set: {sigma_space: 3, sigma_colour: 25.5, joint: false}}  # Its authors' values.
      - rtv
      - {method: rgif, set: {preset: texture}}
views:
  - {where: {scene: fish}, zoom: [0.6, 0.35, 0.3]}
  - {where: {scene: beads}, zoom: [0.5, 0.3, 0.35]}
rows:
  - - {label: Input, show: input}
    - {label: Rolling guidance, method: rolling-guidance}
    - {label: Relative total variation, method: rtv}
    - {label: Ours, method: rgif}

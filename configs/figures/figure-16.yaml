title: "Figure 16. Removing JPEG artefacts from clip art"
note: Customary pictures stand in for the paper's.
experiments:
  clipart:
    task: dejpeg
    datasets: [{source: clipart, scenes: [bee, bus]}]
    methods: [l0, weighted-median, {method: rgif, set: {preset: clipart}}]
views:
  - {where: {scene: bee}, zoom: [0.55, 0.35, 0.25]}
  - {where: {scene: bus}, zoom: [0.35, 0.55, 0.25]}
rows:
  - - {label: JPEG, show: input}
    - {label: L0 smoothing, method: l0}
    - {label: Weighted median, method: weighted-median}
    - {label: Ours, method: rgif}

title: "Figure 13. Detail enhancement"
note: >-
  In (b) to (d), the upper left half is the base layer, and the lower right half and the detail are the
  result. Customary pictures stand in for the paper's.
experiments:
  detail:
    task: enhance
    datasets: [{source: detail, scenes: [flower, train]}]
    methods:
      - {method: adaptive-manifolds, record: base}
      - {method: farbman, record: base}
      - {method: rgif, set: {preset: detail}, record: base}
views:
  - {where: {scene: flower}, zoom: [0.75, 0.72, 0.2]}
  - {where: {scene: train}, zoom: [0.62, 0.65, 0.2]}
rows:
  - - {label: Input, show: input}
    - {label: Adaptive manifolds, method: adaptive-manifolds, split: base}
    - {label: WLS, method: farbman, split: base}
    - {label: Ours, method: rgif, split: base}

title: "Figure 7. The adaptive bandwidth at 8x"
note: The paper's update raises the error as it is printed, so (d) and (e) have the normalised one.
experiments: {depth: upsampling}
where: {factor: 8}
crop: true
views:
  - {where: {scene: art}, zoom: [0.68, 0.5, 0.2]}
  - {where: {scene: laundry}, zoom: [0.55, 0.35, 0.2]}
rows:
  - - {label: Guide, show: guide}
    - {label: Truth, show: truth}
    - {label: Fixed λ, method: "rgif, fixed lambda"}
    - {label: Adaptive λ, method: "rgif, as published"}
    - {label: Map of λ, method: "rgif, as published", show: bandwidth}

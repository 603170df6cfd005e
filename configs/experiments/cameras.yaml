title: Flat surfaces from real cameras
description: >-
  There is no truth. Roughness left is a geometric mean over the flat rectangles, and height kept
  is the least among them. The rivals are tuned for the least roughness with 0.8 of the height kept.
datasets: [{source: cameras, flat: true}]
factors: [1]
methods:
  - realsense
  - {method: realsense, label: "realsense, tuned", tuned: realsense-cameras}
  - usual
  - {method: usual, label: "usual, tuned", tuned: usual-cameras}
  - {method: bilateral, label: "bilateral, tuned", tuned: bilateral-cameras}
  - {method: bilateral-solver, label: "bilateral-solver, tuned", tuned: bilateral-solver-cameras}
  - {method: rgif, label: "rgif, tuned", tuned: rgif-cameras}
  - rgif-plus-fast
  - rgif-plus
tables:
  - name: flatness
    title: Flat surfaces from real cameras
    metric: [roughness_left, height_kept]
    where: &flat {frames: 2}
  - {name: roughness-left, metric: roughness_left, columns: scene, where: *flat}
  - {name: height-kept, metric: height_kept, columns: scene, where: *flat}
panels:
  - name: surfaces
    title: Each frame as a lit surface
    shaded: true
    where: &frames {scene: [bottles-table, bowls-floor, corridor-floor, shelves, table-table, vase]}
    columns: [guide, input, rgif-plus-fast, rgif-plus]
  - name: rivals
    title: The rivals' surfaces
    shaded: true
    where: *frames
    columns: ["realsense, tuned", "usual, tuned", "bilateral, tuned", "bilateral-solver, tuned", "rgif, tuned"]

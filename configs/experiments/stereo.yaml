title: A stereo matcher's errors
description: >-
  Errors are in pixels of disparity, over every pixel with a truth, occluded ones too. The rivals
  are tuned on the three tuning scenes.
datasets: [{source: middlebury-2014, matcher: sgbm, unit: {name: pixels}}]
factors: [1]
methods:
  - nearest
  - {method: usual, set: {baseline: 0}}
  - {method: usual, label: "usual, tuned", tuned: usual-stereo}
  - {method: realsense, label: "realsense, tuned", tuned: realsense-stereo}
  - {method: bilateral, label: "bilateral, tuned", tuned: bilateral-stereo}
  - {method: bilateral-solver, label: "bilateral-solver, tuned", tuned: bilateral-solver-stereo}
  - {method: rgif, label: "rgif, tuned", tuned: rgif-stereo}
  - rgif-plus-fast
  - rgif-plus
tables:
  - {name: ratios, title: Over the usual clean-up on the blind scenes, metric: [mae, over_1], over: usual, mean: geometric, where: &blind {split: untuned}}
  - {name: errors, title: Errors on the blind scenes, metric: [mae, over_1], where: *blind}
  - {name: tuning-scenes, title: Over the usual clean-up on the tuning scenes, metric: [mae, over_1], over: usual, mean: geometric, where: {split: tuning}}
  - {name: mae, metric: mae, columns: scene}
panels:
  - name: surfaces
    title: Lit surfaces
    shaded: true
    where: {scene: [adirondack, motorcycle, piano, teddy]}
    columns: [guide, input, usual, rgif-plus, truth]

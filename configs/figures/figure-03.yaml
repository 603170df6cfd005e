title: "Figure 3. Convergence for several values of α"
note: >-
  (a) is the mean over the paper's six scenes, whole and at a fixed bandwidth; step 0 is the bicubic
  enlargement. (b) is the mean over three customary pictures, whose channels share their weights.
  (c) shows the 30th step.
experiments: {depth: convergence, texture: convergence-texture}
rows:
  - - label: MAE of depth at 8x
      experiment: depth
      plot: {kind: trace, y: mae, series: alpha, where: {dataset: middlebury-tof}, key: right}
    - label: Change between steps in texture smoothing
      experiment: texture
      plot: {kind: trace, y: change, series: alpha, log: y, y_label: Mean absolute difference, where: {dataset: texture}, key: right}
  - - label: Results for three values of α
      method: rgif
      across: 6
      views:
        - {experiment: depth, where: {dataset: middlebury-tof, scene: art}, zoom: [0.68, 0.55, 0.25]}
        - {experiment: texture, where: {scene: fish}, zoom: [0.6, 0.35, 0.35]}
      pictures:
        - {where: {alpha: 0.3}, caption: α = 0.3}
        - {where: {alpha: 0.9}, caption: α = 0.9}
        - {where: {alpha: 0.99}, caption: α = 0.99}

title: "Figure 4. Data terms in upsampling"
note: >-
  In (b) to (d), the top row is the input as each data term sees it at 8x, and the bottom row is the
  result. RGDR is the method of Liu et al. 2017, whose data term is pixel to pixel. (e) is over the paper's
  six scenes.
experiments: {depth: ablation}
where: {scene: art, factor: 8}
zoom: [0.68, 0.5, 0.3]
crop: true
rows:
  - - {label: Guide and truth, pictures: [{show: guide}, {show: truth}]}
    - {label: RGDR, method: rgdr, pictures: &both [{show: data_view}, {show: output}]}
    - {label: "BM3D, then RGDR", method: bm3d-rgdr, pictures: *both}
    - {label: Ours, method: "rgif, as published", pictures: *both}
    - label: Mean MAE
      span: 2.1
      plot: {kind: bars, x: factor, y: mae, where: {method: [rgdr, bm3d-rgdr, "rgif, as published"]}}

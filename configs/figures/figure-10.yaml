title: "Figure 10. The errors of the results in Figure 9"
note: >-
  Our approximation of NLM-WLS stands in for the program of Park et al. It was tuned on Art, Books and
  Moebius, and the AR model has its authors' parameters. (d) is over the paper's six scenes, and adds as "ar" the
  AR model tuned like NLM-WLS.
experiments: {depth: upsampling}
show: error
score: true
views:
  - {where: {scene: art, factor: 8}}
  - {where: {scene: dolls, factor: 8}}
rows:
  - - {label: NLM-WLS, method: nlm-wls}
    - {label: AR model, method: "ar, as published"}
    - {label: Ours, method: "rgif, as published"}
    - label: Mean MAE
      span: 1.7
      plot: {kind: bars, x: factor, y: mae, where: {method: [nlm-wls, ar, "ar, as published", "rgif, as published"]}}

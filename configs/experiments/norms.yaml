title: The norms
description: >-
  The data-term ablation, with other norms in place of the paper's exponential one. Each row changes
  one term, at a fixed bandwidth. Alpha and both lambdas were searched with one budget for every row.
datasets: [middlebury-tof]
factors: [2, 4, 8, 16]
methods:
  - {method: rgif, label: "L2 data, alpha alone tuned", tuned: data-patch-l2}
  - {method: rgif, label: exponential in both, tuned: norms-exponential}
  - {method: rgif, label: cauchy data, tuned: norms-cauchy-data}
  - {method: rgif, label: geman-mcclure data, tuned: norms-geman-mcclure-data}
  - {method: rgif, label: tukey data, tuned: norms-tukey-data}
  - {method: rgif, label: charbonnier data, tuned: norms-charbonnier-data}
  - {method: rgif, label: huber data, tuned: norms-huber-data}
  - {method: rgif, label: cauchy smoothness, tuned: norms-cauchy-smoothness}
  - {method: rgif, label: geman-mcclure smoothness, tuned: norms-geman-mcclure-smoothness}
  - {method: rgif, label: tukey smoothness, tuned: norms-tukey-smoothness}
  - {method: rgif, label: charbonnier smoothness, tuned: norms-charbonnier-smoothness}
  - {method: rgif, label: huber smoothness, tuned: norms-huber-smoothness}
  - {method: rgif, label: "exponential, the paper's values", set: {preset: depth, adapt: false}}
tables:
  - name: norms
    title: MAE with each norm
    metric: mae
    columns: factor
    note: >-
      Each row changes the norm of one term. Its alpha and both lambdas were searched from the paper's
      values, with 36 evaluations on large central crops of the tuning scenes. The last row had no search.
plots:
  - name: data
    title: Norms of the data term
    kind: bars
    x: factor
    y: mae
    where: {method: [exponential in both, "exponential, the paper's values", cauchy data, geman-mcclure data, tukey data, charbonnier data, huber data]}
  - name: smoothness
    title: Norms of the smoothness term
    kind: bars
    x: factor
    y: mae
    where: {method: [exponential in both, "exponential, the paper's values", cauchy smoothness, geman-mcclure smoothness, tukey smoothness, charbonnier smoothness, huber smoothness]}

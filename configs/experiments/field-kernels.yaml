title: Clean depth from area means and point samples
description: No method is told the kernel. The rivals keep their tuning for bicubic samples.
datasets:
  - {source: middlebury-30, label: "middlebury-30, area", degrade: &area {kernel: area, round: false}}
  - {source: middlebury-30, label: "middlebury-30, point", degrade: &point {kernel: nearest, round: false}}
  - {source: lu, label: "lu, area", degrade: *area}
  - {source: lu, label: "lu, point", degrade: *point}
  - {source: middlebury-2014, label: "middlebury-2014, first", without: [artl, motorcycle, teddy], standardise: true, factors: 4, degrade: {kernel: first, round: false}}
factors: [4, 8, 16]
methods:
  - bicubic
  - {method: jbu, tuned: jbu-clean}
  - {method: guided, tuned: guided-clean}
  - {method: bilateral, tuned: bilateral-clean}
  - {method: fgs, tuned: fgs-clean}
  - {method: bilateral-solver, tuned: bilateral-solver-clean}
  - {method: wls, tuned: wls-clean}
  - {method: nlm-wls, tuned: nlm-wls-clean}
  - {method: ar, tuned: ar-clean, set: {sum_before_squaring: false}}
  - {method: rgdr, tuned: rgdr-clean}
  - {method: generalized, tuned: generalized-clean}
  - {method: scale-map, tuned: scale-map-clean}
  - {method: rgif, label: "rgif, tuned", tuned: rgif-clean}
  - rgif-plus-fast
  - rgif-plus
tables:
  - {name: middlebury-30, title: RMSE on middlebury-30, metric: rmse, rows: [dataset, method], columns: factor, where: {dataset: ["middlebury-30, area", "middlebury-30, point"]}}
  - {name: lu, title: RMSE on lu, metric: rmse, rows: [dataset, method], columns: factor, where: {dataset: ["lu, area", "lu, point"]}}
  - {name: first, title: "Every fourth pixel of the blind scenes of middlebury-2014", metric: [mae, rmse], where: {dataset: "middlebury-2014, first"}}

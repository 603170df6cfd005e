title: Clean depth, by today's protocol
description: >-
  The truth is reduced with Pillow's bicubic and enlarged again. The networks were trained on NYUv2
  for this one kernel, and never saw a Middlebury scene. The rivals are tuned for clean depth.
datasets:
  - {source: middlebury-30, degrade: &bicubic {kernel: pillow-bicubic, round: false}}
  - {source: lu, degrade: *bicubic}
  - {source: nyu-sample, degrade: *bicubic}
  - {source: middlebury-2014, without: [artl, motorcycle, teddy], standardise: true, degrade: *bicubic}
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
  - {method: rgif-plus-fast, set: {sampling: bicubic}}
  - {method: rgif-plus-fast, label: "rgif-plus-fast (auto)"}
  - {method: rgif-plus, label: "rgif-plus (sharp)", set: {sampling: bicubic, edges: sharp}}
  - {method: rgif-plus, label: "rgif-plus (auto)"}
  - {method: rgif-plus, set: {sampling: bicubic}}
tables:
  - name: middlebury-30
    title: RMSE on middlebury-30
    metric: rmse
    columns: factor
    where: {dataset: middlebury-30}
    published:
      - {label: FDKN, values: [1.08, 2.17, 4.50], source: &dkn "Kim, Ponce and Ham, DKN project page", protocol: &same this one}
      - {label: DKN, values: [1.23, 2.12, 4.24], source: *dkn, protocol: *same}
      - {label: DCTNet, values: [1.10, 2.05, 4.19], source: &dct "Zhao et al., README of GDSR-DCTNet", protocol: *same}
      - {label: SGNet, values: [1.15, 1.64, 2.95], source: &sg "Wang et al., github.com/yanzq95/SGNet/blob/f4eaefc/README.md", protocol: &rounded "this one, but with a rounded input and without a border of 6 pixels, which moves bicubic by up to 3%"}
  - name: lu
    title: RMSE on lu
    metric: rmse
    columns: factor
    where: {dataset: lu}
    published:
      - {label: FDKN, values: [0.82, 2.10, 5.05], source: *dkn, protocol: *same}
      - {label: DKN, values: [0.96, 2.16, 5.11], source: *dkn, protocol: *same}
      - {label: DCTNet, values: [0.88, 1.85, 4.39], source: *dct, protocol: *same}
      - {label: SGNet, values: [1.03, 1.61, 3.55], source: *sg, protocol: *rounded}
  - {name: middlebury-2014, title: RMSE on the blind scenes of middlebury-2014, metric: rmse, columns: factor, where: {dataset: middlebury-2014}}
  - {name: nyu-sample, title: RMSE on nyu-sample, metric: rmse, columns: factor, where: {dataset: nyu-sample}}
  - {name: flying, title: Flying pixels on middlebury-30 at 8x, metric: [flying, rmse], where: {dataset: middlebury-30, factor: 8}}
  - {name: times, title: "Error and time on lu (640 x 480) at 8x", metric: [rmse, seconds], where: {dataset: lu, factor: 8}}
plots:
  - {name: error-against-time, title: Error against time on lu at 8x, kind: scatter, x: seconds, y: rmse, log: x, x_range: [auto, 1.2], where: {dataset: lu, factor: 8}}
panels:
  - name: results-8x
    title: Untuned scenes at 8x
    where: {dataset: lu, factor: 8, scene: ["01", "04"]}
    columns: [guide, truth, bicubic, rgif-plus, {method: rgif-plus, show: error}]

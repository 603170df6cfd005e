title: Depth upsampling on Park's Middlebury set
description: Depth-dependent noise and other guides. Every method keeps its parameters from middlebury-tof.
datasets: [middlebury-park]
factors: [2, 4, 8, 16]
methods: [bicubic, jbu, guided, fgs, bilateral-solver, wls, nlm-wls, ar, rgdr, generalized, rgif, rgif-plus]
tables:
  - name: rmse
    title: Geometric mean of the RMSE over the 12 cases of middlebury-park
    metric: rmse
    mean: geometric
    published:
      - {label: bicubic, values: 5.91, source: &source "Barron and Poole, ECCV 2016, table 3"}
      - {label: guided filter, values: 3.47, source: *source}
      - {label: JBU, values: 3.14, source: *source}
      - {label: TGV, values: 2.93, source: *source}
      - {label: bilateral solver, values: 2.70, source: *source}
  - {name: rmse-by-factor, metric: rmse, columns: factor, mean: geometric}

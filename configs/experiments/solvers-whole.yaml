title: PCG on the whole scenes, at 2x to 16x
description: The rows of solvers-factors that fit at the scenes' full size.
datasets: [middlebury-tof]
factors: [2, 4, 8, 16]
reference: pcg jacobi
methods:
  - {method: rgif, label: pcg jacobi, set: {iterations: 10, preconditioner: jacobi, tolerance: 1e-6}}
  - {method: rgif, label: pcg multilevel, set: {iterations: 10, preconditioner: multilevel, tolerance: 1e-6}}
  - {method: rgif, label: "pcg, usual tolerance", set: {iterations: 10}}
tables:
  - name: whole
    title: MAE and cost of PCG, on the whole scenes
    metric: mae
    columns: factor
    untuned: false
    beside: [seconds, solver_iterations, peak_mb, max_distance]
    note: >-
      The first two rows stop at a relative residual of 1e-6, and the last at 0.01. Distances are from
      the first row, since a whole scene is too large for CHOLMOD.
  - {name: iterations, title: Solver iterations in ten steps, metric: solver_iterations, columns: factor, untuned: false}

title: Linear solvers over image size
description: >-
  Two reweightings on crops of Art at 8x, radius 7, to a relative residual of 1e-5. Times are totals
  over both; CHOLMOD analyses once and factorises twice.
datasets:
  - {source: middlebury-tof, scenes: art, crop: [64, 128, 256, 384]}
factors: [8]
reference: cholmod
methods:
  - {method: rgif, label: cholmod, set: {solver: cholmod, adapt: false, iterations: 2}}
  - {method: rgif, label: eigen-cg ichol, set: {solver: eigen-cg, preconditioner: ichol, adapt: false, iterations: 2, tolerance: 1e-5}}
  - {method: rgif, label: eigen-cg jacobi, set: {solver: eigen-cg, adapt: false, iterations: 2, tolerance: 1e-5}}
  - {method: rgif, label: pcg, set: {solver: pcg, preconditioner: jacobi, adapt: false, iterations: 2, tolerance: 1e-5}}
  - {method: rgif, label: pcg multilevel, set: {solver: pcg, preconditioner: multilevel, adapt: false, iterations: 2, tolerance: 1e-5}}
tables:
  - {name: sizes, title: Solvers over the image's side, rows: [crop, method], metric: [seconds, set_up_seconds, solve_seconds, solver_iterations, peak_mb, distance, mae]}
plots:
  - {name: time, title: Time over image size, x: crop, y: seconds, log: xy}
  - {name: memory, title: Memory over image size, x: crop, y: peak_mb, log: xy}

title: Residuals of the iterative solvers
description: >-
  The first solve on a crop of Art at 8x. Eigen measures the plain residual, and pcg the
  Jacobi-scaled one.
datasets:
  - {source: middlebury-tof, scenes: art, crop: 128}
factors: [8]
methods:
  - {method: rgif, label: eigen-cg ichol, set: {solver: eigen-cg, preconditioner: ichol, adapt: false, iterations: 1, tolerance: 1e-7}, record: residuals}
  - {method: rgif, label: eigen-cg jacobi, set: {solver: eigen-cg, adapt: false, iterations: 1, tolerance: 1e-7}, record: residuals}
  - {method: rgif, label: pcg, set: {solver: pcg, preconditioner: jacobi, adapt: false, iterations: 1, tolerance: 1e-7}, record: residuals}
  - {method: rgif, label: pcg multilevel, set: {solver: pcg, preconditioner: multilevel, adapt: false, iterations: 1, tolerance: 1e-7}, record: residuals}
tables:
  - {name: iterations, metric: solver_iterations}
plots:
  - {name: residuals, title: Residual of the first solve, kind: residuals, log: y}

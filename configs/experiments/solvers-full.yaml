title: Linear solvers on the whole image
description: >-
  One reweighting on Art at 8x, 1376 x 1088, to a relative residual of 1e-5. A solver that cannot
  fit in this machine's memory shows its estimate.
datasets:
  - {source: middlebury-tof, scenes: art}
factors: [8]
methods:
  - {method: rgif, label: cholmod, set: {solver: cholmod, adapt: false, iterations: 1}}
  - {method: rgif, label: eigen-cg jacobi, set: {solver: eigen-cg, adapt: false, iterations: 1, tolerance: 1e-5}}
  - {method: rgif, label: pcg, set: {solver: pcg, preconditioner: jacobi, adapt: false, iterations: 1, tolerance: 1e-5}}
  - {method: rgif, label: pcg multilevel, set: {solver: pcg, preconditioner: multilevel, adapt: false, iterations: 1, tolerance: 1e-5}}
tables:
  - {name: full, title: Solvers on the whole image, metric: [seconds, set_up_seconds, solve_seconds, solver_iterations, peak_mb, mae]}

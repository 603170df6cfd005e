title: Linear solvers over radius and alpha
description: One reweighting on a crop of Art at 8x, to a relative residual of 1e-5.
datasets:
  - {source: middlebury-tof, scenes: art, crop: 128}
factors: [8]
reference: cholmod
methods:
  - method: rgif
    label: cholmod
    set: {solver: cholmod, adapt: false, iterations: 1}
    grid: &grid {r_s: [1, 2, 4, 7], alpha: [0.6, 0.9, 0.99]}
  - {method: rgif, label: eigen-cg ichol, set: {solver: eigen-cg, preconditioner: ichol, adapt: false, iterations: 1, tolerance: 1e-5}, grid: *grid}
  - {method: rgif, label: eigen-cg jacobi, set: {solver: eigen-cg, adapt: false, iterations: 1, tolerance: 1e-5}, grid: *grid}
  - {method: rgif, label: pcg, set: {solver: pcg, preconditioner: jacobi, adapt: false, iterations: 1, tolerance: 1e-5}, grid: *grid}
  - {method: rgif, label: pcg multilevel, set: {solver: pcg, preconditioner: multilevel, adapt: false, iterations: 1, tolerance: 1e-5}, grid: *grid}
tables:
  - name: radius
    title: Solvers over the radius, at alpha 0.9
    where: {alpha: 0.9}
    rows: [r_s, method]
    metric: &costs [seconds, set_up_seconds, solve_seconds, solver_iterations, peak_mb, distance, mae]
  - {name: alpha, title: "Solvers over alpha, at radius 7", where: {r_s: 7}, rows: [alpha, method], metric: *costs}
plots:
  - {name: radius, title: Time over radius, x: r_s, y: seconds, series: method, log: xy, where: {alpha: 0.9}}
  - {name: alpha, title: Iterations over alpha, x: alpha, y: solver_iterations, series: method, log: y, where: {r_s: 7}}

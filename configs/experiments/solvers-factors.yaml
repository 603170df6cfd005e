title: Direct against PCG, at 2x to 16x
description: >-
  The paper's parameters and ten full steps, on central crops of its six scenes. Only the linear
  solver changes from row to row.
datasets:
  - {source: middlebury-tof, crop: 256}
factors: [2, 4, 8, 16]
reference: cholmod
methods:
  - {method: rgif, label: cholmod, set: {iterations: 10, solver: cholmod}}
  - {method: rgif, label: eigen-cg jacobi, set: {iterations: 10, solver: eigen-cg, preconditioner: jacobi, tolerance: 1e-6}}
  - {method: rgif, label: pcg jacobi, set: {iterations: 10, preconditioner: jacobi, tolerance: 1e-6}}
  - {method: rgif, label: pcg multilevel, set: {iterations: 10, preconditioner: multilevel, tolerance: 1e-6}}
  - {method: rgif, label: "pcg, usual tolerance", set: {iterations: 10}}
tables:
  - name: factors
    title: MAE and cost of each solver, on crops
    metric: mae
    columns: factor
    untuned: false
    beside: [seconds, solver_iterations, peak_mb, max_distance]
    note: >-
      This is our measurement; the paper compares with no direct solver. The iterative solvers stop at
      a relative residual of 1e-6, and the last row at 0.01. Costs are means over all cases, with the
      iterations of all ten steps. The distance is that of the one worst pixel in any case; the energy is
      not convex, so a rough step can leave a pixel on the other side of an edge. CHOLMOD's time grows with
      the cube of a crop's side, and at 320 pixels this run would take over 20 minutes on two cores.
plots:
  - {name: time, title: Time of ten steps, x: factor, y: seconds, log: xy}
  - {name: iterations, title: Solver iterations in ten steps, x: factor, y: solver_iterations, log: x, where: {tolerance: 1e-6}}

title: Where the time goes
description: Art at 8x, whole.
datasets:
  - {source: middlebury-tof, scenes: art}
factors: [8]
methods:
  - {method: rgif, label: "ten steps, jacobi", set: {iterations: 10, preconditioner: jacobi}, record: trace}
  - {method: rgif, label: "ten steps, multilevel", set: {iterations: 10, preconditioner: multilevel}, record: trace}
  - {method: rgif, label: "ten steps, from jbu", set: {iterations: 10, preconditioner: multilevel, initial: jbu}}
  - {method: rgif, record: trace}
  - rgif-fast
  - rgif-plus
  - rgif-plus-fast
tables:
  - {name: times, title: Time on Art at 8x, metric: [mae, seconds, solver_iterations, peak_mb]}
plots:
  - {name: phases, title: Phases on Art at 8x, kind: phases}
  - name: error-against-time
    title: Error against elapsed time, on Art at 8x
    kind: trace
    x: seconds
    y: mae
    where: {method: ["ten steps, jacobi", "ten steps, multilevel", rgif]}

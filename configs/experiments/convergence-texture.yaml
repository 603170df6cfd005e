title: Convergence of texture smoothing
task: detexture
datasets:
  - texture
  - {source: synthetic, label: generated, count: 24, size: [128, 96]}
methods:
  - method: rgif
    set: {preset: texture, share_weights: true, iterations: 30, tolerance: 0.01}
    grid: {alpha: [0.3, 0.6, 0.8, 0.9, 0.95, 0.99]}
    record: [energy]
tables:
  - {name: convergence, title: After 30 iterations of texture smoothing, metric: [final_change, energy_rise], rows: [dataset, alpha]}
plots:
  - {name: change, title: Change between iterations on three customary pictures, kind: trace, y: change, series: alpha, log: y, where: &own {dataset: texture}}
  - {name: energy, title: Energy on three customary pictures, kind: trace, y: energy, series: alpha, where: *own}

title: Convergence of texture smoothing
task: detexture
datasets:
  - {source: texture, crop: 256}
  - {source: synthetic, count: 24, size: [128, 96]}
methods:
  - method: rgif
    set: {preset: texture, share_weights: true, iterations: 30, tolerance: 0.01}
    grid: {alpha: [0.3, 0.6, 0.8, 0.9, 0.95]}
    record: [energy]
tables:
  - {name: convergence, title: After 30 iterations of texture smoothing, metric: [final_change, energy_rise], rows: alpha}
plots:
  - {name: change, title: Change between iterations in texture smoothing, kind: trace, y: change, series: alpha, log: y}
  - {name: energy, title: Energy in texture smoothing, kind: trace, y: energy, series: alpha}
panels:
  - {name: alphas, title: Three values of alpha, where: {scene: fish, alpha: [0.3, 0.8, 0.95]}, columns: [input, rgif]}

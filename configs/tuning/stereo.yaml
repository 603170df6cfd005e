title: The rivals for a stereo matcher's output, on ArtL, Motorcycle and Teddy
datasets: [{source: middlebury-2014, matcher: sgbm}]
factors: [1]
tune: {metric: [mae, over_1], mean: geometric, evaluations: 20}
methods:
  - method: realsense
    tuned: realsense-stereo
    set: {baseline: 0}
    search:
      alpha: {from: 0.05, to: 1, scale: log, start: 0.5}
      delta: {from: 2, to: 200, scale: log, start: 20}
      iterations: {from: 1, to: 5, start: 2}
  - method: usual
    tuned: usual-stereo
    set: {baseline: 0}
    search:
      speckle_size: {from: 10, to: 1000, scale: log, start: 100}
      speckle_step: {from: 0.25, to: 8, scale: log, start: 2}
      radius: {from: 3, to: 24, scale: log, start: 9}
      sigma_colour: &colour {from: 3, to: 100, scale: log, start: 15}
  - method: bilateral
    tuned: bilateral-stereo
    search:
      sigma_space: {from: 0.5, to: 12, scale: log, start: 3}
      sigma_colour: *colour
  - method: bilateral-solver
    tuned: bilateral-solver-stereo
    search:
      lambda: {from: 0.03, to: 100, scale: log, start: 0.5}
      sigma_space: {from: 1, to: 16, scale: log, start: 4}
      sigma_luma: &cell {from: 1, to: 32, scale: log, start: 6}
      sigma_chroma: *cell
  - method: rgif
    tuned: rgif-stereo
    search:
      alpha: {from: 0.3, to: 0.99, start: 0.7}
      sigma_g: *colour
      lambda_d: &depth {from: 1, to: 60, scale: log, start: 7}
      lambda_s: *depth

title: The rivals for a camera's own frames, on the two flat surfaces of the corridor
datasets: [{source: cameras, scenes: [corridor], flat: true}]
factors: [1]
tune: {metric: roughness_left, keep: {height_kept: [0.8, 1.2]}, evaluations: 20}
methods:
  - method: realsense
    tuned: realsense-cameras
    search:
      alpha: {from: 0.02, to: 0.8, scale: log, start: 0.25}
      delta: {from: 2, to: 200, scale: log, start: 20}
      iterations: {from: 1, to: 5, start: 2}
  - method: usual
    tuned: usual-cameras
    search:
      radius: {from: 4, to: 40, scale: log, start: 14}
      sigma_colour: &colour {from: 5, to: 500, scale: log, start: 40}
  - method: bilateral
    tuned: bilateral-cameras
    set: {joint: false}
    search:
      sigma_space: {from: 2, to: 20, scale: log, start: 8, widen: false}
      sigma_colour: &depth {from: 0.5, to: 60, scale: log, start: 5}
  - method: bilateral-solver
    tuned: bilateral-solver-cameras
    search:
      lambda: {from: 0.03, to: 100, scale: log, start: 1}
      sigma_space: {from: 2, to: 32, scale: log, start: 6}
      sigma_luma: &cell {from: 4, to: 128, scale: log, start: 32}
      sigma_chroma: *cell
  - method: rgif
    tuned: rgif-cameras
    search:
      alpha: {from: 0.3, to: 0.99, start: 0.8}
      sigma_g: *colour
      lambda_d: *depth
      lambda_s: *depth

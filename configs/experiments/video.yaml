title: Generated recordings
description: >-
  Flicker is the mean change of the error along the true motion. The running mean is tuned on other
  generated scenes.
datasets:
  - {source: synthetic, label: "8x, slow", scenes: [slow-1, slow-2], <<: &noisy {size: [480, 352], frames: 16, factors: 8, degrade: {kernel: area, noise: 5, seed: 1}}}
  - {source: synthetic, label: "8x, fast", scenes: [fast-1, fast-2], <<: *noisy}
  - {source: synthetic, label: "8x, things come and go", scenes: [visitors-1], <<: *noisy}
  - {source: synthetic, label: "8x, still", scenes: [still-1], <<: *noisy}
  - {source: synthetic, label: "1x, still", scenes: [still-2], size: [320, 240], frames: 16, factors: 1, degrade: {noise: 1, noise_length: 3, round: false, seed: 1}}
methods:
  - rgif-plus-fast
  - {method: rgif-plus-fast, label: "rgif-plus-fast, temporal", temporal: true}
  - rgif-plus
  - {method: running-mean, tuned: running-mean-video}
  - {method: rgif-plus, label: "rgif-plus, temporal", temporal: true}
tables:
  - {name: errors, title: Errors on generated recordings, metric: [mae, flicker], rows: [dataset, method]}
  - name: ratios
    title: Over rgif-plus frame by frame
    metric: [mae, flicker]
    rows: [dataset, method]
    over: rgif-plus
    mean: geometric
    where: {method: [running-mean, "rgif-plus, temporal"]}
  - name: ratios-fast
    title: Over rgif-plus-fast frame by frame
    metric: [mae, flicker]
    rows: [dataset, method]
    over: rgif-plus-fast
    mean: geometric
    where: {method: "rgif-plus-fast, temporal"}
  - {name: still, title: "A still camera's change from frame to frame, over the input's", metric: change_left, columns: factor, where: {scene: [still-1, still-2]}}
panels:
  - name: last-frames
    title: The last frame of three recordings
    where: {scene: [slow-1, fast-1, visitors-1]}
    columns: [guide, rgif-plus, running-mean, "rgif-plus, temporal"]

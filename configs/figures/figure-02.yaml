title: "Figure 2. Smoothing noise and keeping edges"
note: >-
  A generated picture with noise of sigma 10 stands in for the paper's. The paper gives no parameters for
  this figure, so RGIF has those for depth at 8x, and the rivals have their defaults. Its caption uses the
  letter (c) twice.
experiments:
  noise:
    task: filter
    datasets: [{source: synthetic, scenes: [varied-1], size: [384, 288], degrade: {noise: 10, seed: 1}}]
    methods: [bilateral, guided, farbman, rgif]
zoom: [0.5, 0.5, 0.3]
score: true
rows:
  - - {label: Noisy input, show: input}
    - {label: Bilateral filter, method: bilateral}
    - {label: Guided filter, method: guided}
    - {label: WLS, method: farbman}
    - {label: Ours, method: rgif}

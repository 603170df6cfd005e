title: A Kinect's recording
description: >-
  There is no truth. Flicker is how far a result is from the one before, once that is carried over
  by the recorded poses; their own errors are part of it. Nothing was tuned on these frames.
datasets: [tum]
factors: [1]
methods:
  - {method: nearest, label: unfiltered}
  - rgif-plus-fast
  - {method: rgif-plus-fast, label: "rgif-plus-fast, temporal", temporal: true}
  - rgif-plus
  - {method: running-mean, set: {baseline: 0.075, units_per_metre: 5000}}
  - {method: rgif-plus, label: "rgif-plus, temporal", temporal: true}
tables:
  - {name: agreement, title: Disagreement between frames of tum, metric: flicker}
panels:
  - {name: last-frame, title: The last frame, shaded: true, columns: [guide, input, rgif-plus, running-mean, "rgif-plus, temporal"]}

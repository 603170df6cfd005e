title: A car's LiDAR
description: Twelve frames of one drive, and not the official test set.
datasets: [kitti]
factors: [1]
methods:
  - nearest
  - linear
  - {method: jbu, tuned: jbu-kitti}
  - {method: wls, tuned: wls-kitti}
  - rgif-plus-fast
  - rgif-plus
tables:
  - name: errors
    title: Errors on kitti
    metric: [rmse, mae]
    published:
      - {label: IP-Basic, mark: "its authors' program", values: [1063, 269], source: "Ku et al. 2018, run on these frames outside this harness", protocol: this one}
panels:
  - {name: frames, title: An untuned frame, where: {scene: "12"}, columns: [guide, linear, rgif-plus], per_row: 1}

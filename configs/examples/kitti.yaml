# The validation frames of KITTI's depth completion, which you must own, as its data_depth_selection.zip
# unpacks beside this file. The files hold 256 times the metres.
title: KITTI depth completion
datasets:
  - folder: depth_selection/val_selection_cropped
    files:
      guide: "image/{drive}_sync_image_{frame}.png"
      input: "velodyne_raw/{drive}_sync_velodyne_raw_{frame}.png"
      truth: "groundtruth_depth/{drive}_sync_groundtruth_depth_{frame}.png"
    unit: {name: mm, scale: 3.90625}
factors: [1]
methods:
  - linear
  - rgif-plus
  # - {label: mine, folder: predictions, pattern: "{drive}_sync_velodyne_raw_{frame}.png"}
tables:
  - {name: errors, metric: [irmse, imae, rmse, mae]}

# RGB-D-D's test scenes, which you must own, in the folder rgb-d-d beside this file; depth is in
# millimetres. The patterns have not been tried on the real set: adapt them to your copy.
title: RGB-D-D
datasets:
  - folder: rgb-d-d
    label: reduced truth
    files: &pair
      guide: "*/*_test/{scene}/{scene}_RGB.jpg"
      truth: "*/*_test/{scene}/{scene}_HR_gt.png"
    degrade: {kernel: pillow-bicubic, round: false}
    factors: [4, 8, 16]
    border: 6
    unit: &unit {name: centimetres, scale: 0.1}
  - folder: rgb-d-d
    label: the phone's own depth
    files: {<<: *pair, input: "*/*_test/{scene}/{scene}_LR_fill_depth.png"}
    factors: 2.667  # 192 x 144 to 512 x 384.
    border: 6
    unit: *unit
methods: [bicubic, rgif-plus]
tables:
  - {name: rmse, metric: rmse, rows: [dataset, method], columns: factor}

# NYUv2's 449 test frames, which you must own. Beside this file, the folder nyuv2 holds
# rgb/1000.jpg ... rgb/1448.jpg and depth/1000.npy ... depth/1448.npy: the filled depth, in metres.
title: NYUv2
datasets:
  - folder: nyuv2
    degrade: {kernel: pillow-bicubic, round: false}
    border: 6
    unit: {name: centimetres, scale: 100}
factors: [4, 8, 16]
methods:
  - bicubic
  - {method: rgif-plus, set: {sampling: bicubic}}
tables:
  - {name: rmse, metric: rmse, columns: factor}

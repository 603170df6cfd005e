# NYUv2's test frames, which you must own. Copy this file and nyuv2.py beside them, and keep the
# line that fits your copy. The last two need h5py. The .h5 files are another split, of 654 frames,
# so their figures do not compare with those on the usual 449.
title: NYUv2
datasets:
  - <<: {python: "nyuv2.py:stacks", set: {path: nyu_data}}
    # <<: {python: "nyuv2.py:labeled", set: {path: nyu_depth_v2_labeled.mat}}
    # <<: {python: "nyuv2.py:h5_files", set: {path: nyudepthv2/val/official}}
    degrade: {kernel: pillow-bicubic, round: false}
    border: 6
    unit: {name: centimetres, scale: 100}
factors: [4, 8, 16]
methods:
  - bicubic
  - {method: rgif-plus, set: {sampling: bicubic}}
tables:
  - {name: rmse, metric: rmse, columns: factor}

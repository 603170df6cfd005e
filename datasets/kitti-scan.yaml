credit: One scan of KITTI's object set (Geiger et al. 2012), CC BY-NC-SA 3.0, from a third party's copy
# For `rgif depth scan.bin`. It has no truth, so no experiment uses it.
scenes:
  "000002":
    guide:
      file: kitti-scan/guide.png
      sha256: 5c23307c68d2372fdd34c8a9f71e49ba41c8a998adf784f6d0892f414bc7fbef
      url: https://raw.githubusercontent.com/kuixu/kitti_object_vis/12ce0a2348f6e1405c502bf32e51d76d3a970396/data/object/training/image_2/000002.png
    scan:
      file: kitti-scan/scan.bin
      sha256: 8bffebb1a97e4c5a13083a84934d68030e6c137f86a4e43d45698ba1f8106c43
      url: https://raw.githubusercontent.com/kuixu/kitti_object_vis/12ce0a2348f6e1405c502bf32e51d76d3a970396/data/object/training/velodyne/000002.bin
    camera:
      file: kitti-scan/calib.txt
      sha256: 5813c05a89e33e67244891c62e153e0a572692d42365b8665e38cc242c7d4918
      url: https://raw.githubusercontent.com/kuixu/kitti_object_vis/12ce0a2348f6e1405c502bf32e51d76d3a970396/data/object/training/calib/000002.txt

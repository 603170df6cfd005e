# Each depth file is a truth: `degrade:` makes inputs from it.
credit: arkit from PromptDA, kinect from slambook2, artl and cones from Middlebury
# artl is Art.
tuning_scenes: [artl]
scenes:
  arkit:
    truth:
      file: sensors/arkit_depth.png
      sha256: 25d74f7e181890bdb0d5392cd2ef718060b4cd09e1d0f915f75f801f1a81b909
      url: https://raw.githubusercontent.com/DepthAnything/PromptDA/b05523cf9c27e2dbce578b9003a8906bf8ed2eb3/assets/example_images/arkit_depth.png
    guide:
      file: sensors/arkit_guide.jpg
      sha256: 32089d766a115bcd269abd8496ea22fdd535390bb59d5b08824c72774581292e
      url: https://raw.githubusercontent.com/DepthAnything/PromptDA/b05523cf9c27e2dbce578b9003a8906bf8ed2eb3/assets/example_images/image.jpg
  artl:
    truth:
      file: sensors/artl_disparity.pfm
      sha256: 304faf9cb9205bf82bb294db4d5b2d6d28005cd82a6ac1a9b0997b4ebc4cc224
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/stereo/Art/disp0GT.pfm
    guide:
      file: sensors/artl_guide.png
      sha256: 7c65bf8bd7f2eb74e330fb2c4e21a0290b0c384437720ebf957a456f399eb9c2
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/stereo/Art/im0.png
  cones:
    truth:
      file: sensors/cones_disparity.png
      sha256: d082b192d7893ef597dfaa9af5c7fea9cb0196808be42d40b80fbf47bb96f561
      url: https://raw.githubusercontent.com/t-taniai/LocalExpStereo/db6e2ad7a02fbbe07dd6f505a34bbf80c82ef871/data/MiddV2/cones/groundtruth.png
    guide:
      file: sensors/cones_guide.png
      sha256: e9875cec273b9c7a36ab8a0556b5c8451dd90cf50b5c8f30f4ab3bc8f201da92
      url: https://raw.githubusercontent.com/t-taniai/LocalExpStereo/db6e2ad7a02fbbe07dd6f505a34bbf80c82ef871/data/MiddV2/cones/imL.png
  kinect:
    truth:
      file: sensors/kinect_depth.png
      sha256: c643a222539691e4fe6376899ce58f9fe6dce5b4011b941ec07f7bc4a29453ac
      url: https://raw.githubusercontent.com/gaoxiang12/slambook2/e62d9cd1f95bab337fb4251608543b71d004c420/ch7/1_depth.png
    guide:
      file: sensors/kinect_guide.png
      sha256: 19a37c42b247b44d9b63d25ee763ac4e4e589dc666ee065eb96014953ed860ab
      url: https://raw.githubusercontent.com/gaoxiang12/slambook2/e62d9cd1f95bab337fb4251608543b71d004c420/ch7/1.png

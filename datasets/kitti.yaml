credit: One drive of KITTI (Geiger et al.; truth by Uhrig et al. 2017), CC BY-NC-SA 3.0, from a third party's copy; not the official test set
degradation: the car's LiDAR, at 4% of the pixels
caveat: The untuned frames directly follow the tuning frames and show the same street, so they are no independent test
tuning_scenes: ["05", "06", "07", "08"]
# The files hold 256 times the metres.
unit: {name: millimetres, scale: 3.90625}
scenes:
  "05":
    guide:
      file: kitti/05/guide.jpg
      sha256: 7ffb6d0e5f3b2131f13afc1580a4e412daa8b3de5cbe8efe2899f7b24cd204a5
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000005.jpg
    input:
      file: kitti/05/input.png
      sha256: 8d5faa55c91271c1337da7b1521410a0cf767c9d37a45bfeffa72097a4696f11
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000005.png
    truth:
      file: kitti/05/truth.png
      sha256: eb0d83fc93bcf235384c690ae405e0b24b3bfc6a05e1220a4c902bed3b5ba113
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000005.png
  "06":
    guide:
      file: kitti/06/guide.jpg
      sha256: 111cae853f62adfa0848d5d1f2dec6beb5fe30f62b04b966aac4596200a83d0c
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000006.jpg
    input:
      file: kitti/06/input.png
      sha256: ed07b884a40d5298f52b8587399f8e891f43efbb856d871e84c5400c115c4871
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000006.png
    truth:
      file: kitti/06/truth.png
      sha256: 5a18096e70e9ed4dc0f3ed90beb6b7d18d7085e480c0bf21caf05c9a330cfccb
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000006.png
  "07":
    guide:
      file: kitti/07/guide.jpg
      sha256: 63fa275ae301e19deedaf4963becd5933ed319dd2cddffec0179a9440f7c5e2b
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000007.jpg
    input:
      file: kitti/07/input.png
      sha256: d5ef32ab91118cfaa6fecefbab0eab5b9312f3527c7b4419fddeec63b224252c
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000007.png
    truth:
      file: kitti/07/truth.png
      sha256: 6a961858ad4d95dc729a81f22a5794e3c2a6a24bed9b6b6a8e2758149879c680
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000007.png
  "08":
    guide:
      file: kitti/08/guide.jpg
      sha256: 64e6b730fb69925553c5d44b46bd1b699b5c77b0a64fe130abb80024bf3611f3
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000008.jpg
    input:
      file: kitti/08/input.png
      sha256: 319f70199fa5a869f4a2c111ffd135181bbf5c52bc197fba3b39ef88014bdd92
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000008.png
    truth:
      file: kitti/08/truth.png
      sha256: 30c05c3eb1687f5a316528eb24d5c84c546d5ec851237426242ba8d63fd7ddbd
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000008.png
  "09":
    guide:
      file: kitti/09/guide.jpg
      sha256: 17378d4843f7eaf881c6f7bec9746372760de5e55c9be0036b8aae08f89c3f70
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000009.jpg
    input:
      file: kitti/09/input.png
      sha256: 30efcd2d4cc7b1c4a0c69202d4ba076d0a24624a08120e2324d1c042626221d5
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000009.png
    truth:
      file: kitti/09/truth.png
      sha256: abef3e32f928194a50174e343baff470dfebeb2817282fa6cd26d4e26aadbf5c
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000009.png
  "10":
    guide:
      file: kitti/10/guide.jpg
      sha256: 31e0d76a38121e367c4f567af6e3b793fdc8bfd4febe8231978851b7d31ece80
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000010.jpg
    input:
      file: kitti/10/input.png
      sha256: 1dd52f3d9da63b0b8543b098782fb398a85db86a0b99c93cfdd7c4354ed40027
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000010.png
    truth:
      file: kitti/10/truth.png
      sha256: 57382b2c12917fb33f1a4bcd5ff84385ada7cf091d78ad791004218c92d41af5
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000010.png
  "11":
    guide:
      file: kitti/11/guide.jpg
      sha256: f8569c0fd7cad51386f2b49e2be6ecf09d84998e76ea7c78b1eb89434659c664
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000011.jpg
    input:
      file: kitti/11/input.png
      sha256: 0290af9a0b556eab957888c6f229b972647695fadd4b48bff8c9a97242c21c1a
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000011.png
    truth:
      file: kitti/11/truth.png
      sha256: bc5fe615e298a0e4304e4d1df1f642fa924f9f4640203208ecfecb8f133dc071
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000011.png
  "12":
    guide:
      file: kitti/12/guide.jpg
      sha256: 489d6b8a118c0a81110782d5ca5feb7a9ee9bab5f261067b606093c07e207911
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000012.jpg
    input:
      file: kitti/12/input.png
      sha256: 240d34efc1fae2eca2a373c19e3e1ebc083e1e63e1cc66e9e8fb5b27e7b5bcb1
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000012.png
    truth:
      file: kitti/12/truth.png
      sha256: b43aca633c5350e8785b205809c7a8487081e6f00b0a0b14849e37833023496f
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000012.png
  "13":
    guide:
      file: kitti/13/guide.jpg
      sha256: 4309436ef44f1d2e60507f8968f97873af68dc6bae5e68c0f3ceca885bbc948b
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000013.jpg
    input:
      file: kitti/13/input.png
      sha256: b2f8043e2fa03e2a72138f373f0aa778a0df769456b32b62a0925b595ad02911
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000013.png
    truth:
      file: kitti/13/truth.png
      sha256: 2cbf73fa76071ce105f3d35735ce2bb05c9cb028ac06122410bb56d84d395416
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000013.png
  "14":
    guide:
      file: kitti/14/guide.jpg
      sha256: b56ee6116bc5d477c350889e32579aa89dc66a80ba7bf82d46bed3dbe6a989f0
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000014.jpg
    input:
      file: kitti/14/input.png
      sha256: 6d3ec7df8021cd474191e92ab30fc239052ae89c893e3cb9f796bb8d3a125aa9
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000014.png
    truth:
      file: kitti/14/truth.png
      sha256: 4c32dcb881d2979fc047e03a5106dac9cf048be1a13ef30a211f25ffd631b685
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000014.png
  "15":
    guide:
      file: kitti/15/guide.jpg
      sha256: b8f773b35aaccd2accdf61aecd9215a504e3f4d84304604ce23ec2db9a2ed846
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000015.jpg
    input:
      file: kitti/15/input.png
      sha256: 5633b97e3c39ffb47c0a4acb48167871060654b3782ec232177b61048f6b96b7
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000015.png
    truth:
      file: kitti/15/truth.png
      sha256: 4a35bc82196745bc205ffe95845f3545828134a77db413baa4aa6913d4070c63
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000015.png
  "16":
    guide:
      file: kitti/16/guide.jpg
      sha256: 95a2292fb55976ab98af910c36a18c70191b6fd75a772f96a5e3c990204c95bf
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/raw/2011_09_26/2011_09_26_drive_0001_sync/image_02/data/0000000016.jpg
    input:
      file: kitti/16/input.png
      sha256: 625ab596d4ac1dc2afaf9fded6d9eb365decbd4679f0d158f72b2466ea97c569
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/velodyne_raw/image_02/0000000016.png
    truth:
      file: kitti/16/truth.png
      sha256: 97bd3559329df41eff2d037474b40285a5f8cf2c9ec7b0c44e89436dd5146e83
      url: https://raw.githubusercontent.com/aniket-gupta1/Depth-Completion/fb270e3404ddc1926df1f1a13b32278a00b91849/kitti_data_tiny/data_depth_annotated/2011_09_26_drive_0001_sync/proj_depth/groundtruth/image_02/0000000016.png

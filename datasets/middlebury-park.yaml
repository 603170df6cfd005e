credit: Middlebury 2005 as degraded by Park et al. 2011, by way of Barron and Poole, and Bapat and Frahm
degradation: as distributed, with depth-dependent noise; not comparable with middlebury-tof
# The same three scenes as the tuning scenes of middlebury-tof.
tuning_scenes: [art, books, moebius]
scenes:
  art:
    guide:
      file: middlebury-park/art/guide.png
      sha256: 754b43227600bf07b5ddae17b3621b031dccd10d71ed0da14f3df6c334ff341b
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/art_big/art_big_color.png
    truth:
      file: middlebury-park/art/truth.png
      sha256: 06c9a78903a50604d4b830580f520fb020a4afb4d8cb177c2b1648f948ef87db
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_gth/art_big.png
    x16:
      file: middlebury-park/art/x16.png
      sha256: f59615e1400a9c558ed838e0865af8ce12db486362879feff72a200265d39e8b
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/art_big/depth_4_n.png
    x2:
      file: middlebury-park/art/x2.png
      sha256: 5d5f0c2abaae991f9fd4a28d05a4a9c7ef3478698de68971a1c2788585f3d562
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/art_big/depth_1_n.png
    x4:
      file: middlebury-park/art/x4.png
      sha256: 9beac7d78700415e12b3c4211824487c96d87da07aadcfa23b9d23636ff38239
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/art_big/depth_2_n.png
    x8:
      file: middlebury-park/art/x8.png
      sha256: 85b649c24b6e23929126694b8c3ea4a452d9fad6c35e92456fb3f6282dd05757
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/art_big/depth_3_n.png
  books:
    guide:
      file: middlebury-park/books/guide.png
      sha256: 2d4bcbe17fdb157ee2130536e0882ec7468212dd613f5db05eca0daba4b8075e
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/books_big/books_big_color.png
    truth:
      file: middlebury-park/books/truth.png
      sha256: b36b9d447ee3928cd24008ac488b2d065d9362a892b0a6d08b14e4e4450b670a
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_gth/books_big.png
    x16:
      file: middlebury-park/books/x16.png
      sha256: 82c0b93da7ee7106fd9ede686b71b72714338f43ec6ef4c12333133f5a0353f3
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/books_big/depth_4_n.png
    x2:
      file: middlebury-park/books/x2.png
      sha256: e72eccf0f981f4bdee975cdeab0a232d5ce52bfcfbc1469482d34011c9a479c4
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/books_big/depth_1_n.png
    x4:
      file: middlebury-park/books/x4.png
      sha256: f7ee7c44dd5e7950095b4ec683468a6fb870967d7fc1643a3641dc4dbdc29145
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/books_big/depth_2_n.png
    x8:
      file: middlebury-park/books/x8.png
      sha256: ac68c25f81329f92438215bee73ae5bbd06adead3195d75bc8d3b2e5290c3e50
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/books_big/depth_3_n.png
  moebius:
    guide:
      file: middlebury-park/moebius/guide.png
      sha256: 879746e78f16c50cd4ab35bbaceb13299f86d2c04da07166ab0162302a63c34f
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/moebius_big/moebius_big_color.png
    truth:
      file: middlebury-park/moebius/truth.png
      sha256: c1e05520f8ac3bc31f960375e6b2540b5e0abb461905f59c1381fed4b11bef34
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_gth/moebius_big.png
    x16:
      file: middlebury-park/moebius/x16.png
      sha256: bf59eebe443f597793313dbccf28989078e1f7989bb2e702651b8ed9a77fd90b
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/moebius_big/depth_4_n.png
    x2:
      file: middlebury-park/moebius/x2.png
      sha256: b345910ea04070993d9ea3cc4ebae64ec951207bc1256d4987b1b07cec26434f
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/moebius_big/depth_1_n.png
    x4:
      file: middlebury-park/moebius/x4.png
      sha256: 4c301b5648925438a822e694445e827ba04017d23c9267d3db389d0651dc8e7c
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/moebius_big/depth_2_n.png
    x8:
      file: middlebury-park/moebius/x8.png
      sha256: c7a5cc385cf8eb7dc94fed8039a047c4b55ec5de081c2c3875881307b250f4cb
      url: https://raw.githubusercontent.com/akashbapat/domain_transform_solver/9d856bb0e829b8c605856178e1c5377324354eb7/tests/testdata/depth_superres/_input/moebius_big/depth_3_n.png

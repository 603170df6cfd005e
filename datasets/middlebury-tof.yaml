credit: Middlebury 2005 (Scharstein, Pal, Hirschmüller), degraded copies by Wei Liu
degradation: as distributed, close to the area mean of the truth plus Gaussian noise of sigma 5
tuning_scenes: [art, books, moebius]
scenes:
  art:
    guide:
      file: middlebury-tof/art/guide.png
      sha256: e61509a1bda0a16db86dc815eb304e4242e093e3558a0f94afaa24f13cff974f
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/art/art_color.png
    truth:
      file: middlebury-tof/art/truth.png
      sha256: 06c9a78903a50604d4b830580f520fb020a4afb4d8cb177c2b1648f948ef87db
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/art/art_big.png
    x16:
      file: middlebury-tof/art/x16.png
      sha256: ce788c5987ecb478c8aa090dc2503a21977c3a091eb39182eae678f487b6f652
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/art/depth_4_n.png
    x2:
      file: middlebury-tof/art/x2.png
      sha256: c61b12fc24c5b488af02fea49e6e6fa4530fb67788755100fc4aacaee2124595
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/art/depth_1_n.png
    x4:
      file: middlebury-tof/art/x4.png
      sha256: 87115c760af2a337be0e61990cedeca7a0f91e650084d4b5035b86849d1e4750
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/art/depth_2_n.png
    x8:
      file: middlebury-tof/art/x8.png
      sha256: fb982029e9301904e5cda4cf6d37c2ce4f85926f4aefc6c83222b8c75ed99465
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/art/depth_3_n.png
  books:
    guide:
      file: middlebury-tof/books/guide.png
      sha256: 698f87dea57bb0b0c3b486e24a69fc2ef8b66fe5bc89f6bc1e6007c246d3a664
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/book/book_color.png
    truth:
      file: middlebury-tof/books/truth.png
      sha256: b36b9d447ee3928cd24008ac488b2d065d9362a892b0a6d08b14e4e4450b670a
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/book/book_big.png
    x16:
      file: middlebury-tof/books/x16.png
      sha256: 86e642bb3b9f998ae3d7e73ede5dca3d4fe07dc4c55e0fa419e8d00cdbe7d9c5
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/book/depth_4_n.png
    x2:
      file: middlebury-tof/books/x2.png
      sha256: 4fbad794126ddf3faf02979ab49b7cbcbf913022530ddd836ba2e7c2624134a1
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/book/depth_1_n.png
    x4:
      file: middlebury-tof/books/x4.png
      sha256: fd3417c09466aa206f7949aaaece7f27aa265a9797338418e26c944a5c93a905
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/book/depth_2_n.png
    x8:
      file: middlebury-tof/books/x8.png
      sha256: 8b2bc40e1d315ad6321f83f22dd54f5457d6f97a1a4c09c0421685b20cbac002
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/book/depth_3_n.png
  dolls:
    guide:
      file: middlebury-tof/dolls/guide.png
      sha256: 3827feab2a26f266518cde774233bc8f289eb66a076f23c8fac31b375fb9f641
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/dolls/dolls_color.png
    truth:
      file: middlebury-tof/dolls/truth.png
      sha256: e78082fedb90359c04f38eb620ea33a4021455669cf83992c97e9ef519dcb3e2
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/dolls/dolls_big.png
    x16:
      file: middlebury-tof/dolls/x16.png
      sha256: 221d9d94f5eb88c244448bdb59b8d543494001cfb14f925509d6ee9d224e8243
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/dolls/depth_4_n.png
    x2:
      file: middlebury-tof/dolls/x2.png
      sha256: 623f9c5a5d3d8ab37a5352ee25ec51a747eec7006653eab7f388645bd3add2f0
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/dolls/depth_1_n.png
    x4:
      file: middlebury-tof/dolls/x4.png
      sha256: a4b4463dc8cd5645b219d1193f2f5f9615a0b22fd5a583fa155d6e56796c5d4a
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/dolls/depth_2_n.png
    x8:
      file: middlebury-tof/dolls/x8.png
      sha256: d74cdce89c75f5e42b632bcfca6a6a19491410ef4a6c9c0a71f0c5a4617a0263
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/dolls/depth_3_n.png
  laundry:
    guide:
      file: middlebury-tof/laundry/guide.png
      sha256: 26bddb3c8ab64a61df1fceec7479ebd2f1314521172a23b3ef556fa7e8f8beeb
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/laundry/laundry_color.png
    truth:
      file: middlebury-tof/laundry/truth.png
      sha256: 76861854eaeb5ea7e47e01d4a3076e3a7534677264f6d5165cb9774785b4cecd
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/laundry/laundry_big.png
    x16:
      file: middlebury-tof/laundry/x16.png
      sha256: 86910d51056511d5bbca875e028238e07d0be29f5db1042af9d5955dbd2935dd
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/laundry/depth_4_n.png
    x2:
      file: middlebury-tof/laundry/x2.png
      sha256: 1c4f4146f274ac2598e3080749616cc0b499bf911826f21c5f09e6715c175466
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/laundry/depth_1_n.png
    x4:
      file: middlebury-tof/laundry/x4.png
      sha256: 1f6a10cc907e4d24f68e7fbb02719ac08d51c552db40bcb4278f532cb75e7eba
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/laundry/depth_2_n.png
    x8:
      file: middlebury-tof/laundry/x8.png
      sha256: 5e559d72859c33dd25b3bd98abb479d69cf45fe911d7bfd6c17e5d0cd543b92e
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/laundry/depth_3_n.png
  moebius:
    guide:
      file: middlebury-tof/moebius/guide.png
      sha256: 66cad88be5282917a9b26bac36d731046195298e408260830004667054543f15
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/moebius/moebius_color.png
    truth:
      file: middlebury-tof/moebius/truth.png
      sha256: c1e05520f8ac3bc31f960375e6b2540b5e0abb461905f59c1381fed4b11bef34
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/moebius/moebius_big.png
    x16:
      file: middlebury-tof/moebius/x16.png
      sha256: 40450d03b72120d43850907fbd4f4c735518c76f2ef7e3fb551a1973341574a9
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/moebius/depth_4_n.png
    x2:
      file: middlebury-tof/moebius/x2.png
      sha256: bb7a66bd669e2971f092f78dd5ff3fcb1ed1b279e44ef2c0d1f3faee3a858a89
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/moebius/depth_1_n.png
    x4:
      file: middlebury-tof/moebius/x4.png
      sha256: 3f7855883207af62d4924466b27a99e5f8b4bb895c1eae701117cb7298bb51f5
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/moebius/depth_2_n.png
    x8:
      file: middlebury-tof/moebius/x8.png
      sha256: aaac57d017ab18327cd47c708f88a1c32b690ca3fcf636055ff8b72650e9806e
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/moebius/depth_3_n.png
  reindeer:
    guide:
      file: middlebury-tof/reindeer/guide.png
      sha256: e0a535fca0fcd9fb2acb356ab3a17c9e28f81e775e5043f404057fbe9fe77b12
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/reindeer/reindeer_color.png
    truth:
      file: middlebury-tof/reindeer/truth.png
      sha256: bcf2681e5a4546de42b569abd456d9d12cc5a6b9c9dab1415eb9925ad5ea0a1b
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/reindeer/reindeer_big.png
    x16:
      file: middlebury-tof/reindeer/x16.png
      sha256: cf5e00192ff06a4f6a01ceeb4ab485e1f3b4bbcbcbae743420f47fe1333e8f2a
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/reindeer/depth_4_n.png
    x2:
      file: middlebury-tof/reindeer/x2.png
      sha256: 0e61050fabe7a4d32b71858fd8365767845007aced1aa0278cac2bcb39705ec7
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/reindeer/depth_1_n.png
    x4:
      file: middlebury-tof/reindeer/x4.png
      sha256: 3141114c75652df938ac9b65d8264f99ecbdb1db76f0062863c2b295a34ade4c
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/reindeer/depth_2_n.png
    x8:
      file: middlebury-tof/reindeer/x8.png
      sha256: 36663e21898a6082d70dbb18612c8a9b5822e658ec4bc2d0898d41b0dc556d30
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/guided_depth_map_upsampling/reindeer/depth_3_n.png

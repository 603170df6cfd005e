credit: Forty frames of TUM RGB-D's freiburg1_rpy (Sturm et al. 2012), CC BY 4.0, from a third party's copy
degradation: a Kinect's own frames
# The files hold 5000 units a metre.
unit: {name: millimetres, scale: 0.2}
camera: {intrinsics: [517.3, 516.5, 318.6, 255.3], units_per_metre: 5000}
scenes:
  rpy:
    poses:
      file: tum/groundtruth.txt
      sha256: 013296acadde7744afa2432d73d47b12e4462fc2a6f3342a5345e85a176fe989
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/groundtruth.txt
    guide-00:
      file: tum/rgb/1305031238.461685.png
      sha256: 30045d18f29fc6a8ecb3d2e800fc84a0fa20dfc0a2f27009105b9b38379de746
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.461685.png
    input-00:
      file: tum/depth/1305031238.474082.png
      sha256: 086b972e7f55bbcd9a245ccc4a03b3fe1714ce320b7b917d2f1b9c3b18a10849
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.474082.png
    guide-01:
      file: tum/rgb/1305031238.493679.png
      sha256: eba6f02125dac794aca4af8ca989d8032b3d96eca8b13871a8036fe88639d236
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.493679.png
    input-01:
      file: tum/depth/1305031238.505811.png
      sha256: 818dcaa8e9e6381c55044436a32f8455284953205ab7252e45b24ab9d8eac8ba
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.505811.png
    guide-02:
      file: tum/rgb/1305031238.529670.png
      sha256: e094c0b5bd7503f03b25d9cdcb9613cea0caef19d81a7993477f42c6f2004b73
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.529670.png
    input-02:
      file: tum/depth/1305031238.543264.png
      sha256: 3f10127d5b5e163be70944bc775fa390450af3861d614ab87d50f5b7b9cfd4a5
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.543264.png
    guide-03:
      file: tum/rgb/1305031238.561624.png
      sha256: cc2329c1b44bead54d15ea1d419a5dd971358af38cb1bb610b2a3c7e8aa0b342
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.561624.png
    input-03:
      file: tum/depth/1305031238.574184.png
      sha256: 05fdfd2a1879a0a8c0306a546bc68347f71e2e42ee6794ba77bc0f88d681f8d2
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.574184.png
    guide-04:
      file: tum/rgb/1305031238.593741.png
      sha256: 8af08182eaf86da951dc331049bad445cfed8b6bd2f792d29d03ab8142535e82
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.593741.png
    input-04:
      file: tum/depth/1305031238.605825.png
      sha256: 7fce81b2dc89a0576a4127748e0a689fccbc119c801dbe0c6d95b8df8bd9711f
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.605825.png
    guide-05:
      file: tum/rgb/1305031238.629751.png
      sha256: 9f301cfffdab1c9850c7916345c66b13e82195e02666994c90670b19e6424035
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.629751.png
    input-05:
      file: tum/depth/1305031238.642759.png
      sha256: 6c37648bb7c00882f5c72d3f792fea2e9814909d8bc121577f1d7321e1fa6954
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.642759.png
    guide-06:
      file: tum/rgb/1305031238.661628.png
      sha256: 5db65ca2839989c660ecad085f8ce7c61c3ecdb6a6532c063f3c00a11bb546e2
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.661628.png
    input-06:
      file: tum/depth/1305031238.673813.png
      sha256: c2b6d1f0acb81bdbc56402d29955719265a1bc44cb6ba53ab79457666d22143c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.673813.png
    guide-07:
      file: tum/rgb/1305031238.693855.png
      sha256: e844c1bb53fb76dc55894f4bc6759c65060f0cdc648ba796c1249539fe4cdb0c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.693855.png
    input-07:
      file: tum/depth/1305031238.705189.png
      sha256: ddd2a74e40cc53d293bb61fb8612bea60b16049dd7c6099488ee37148bfa381f
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.705189.png
    guide-08:
      file: tum/rgb/1305031238.729729.png
      sha256: 1fd7b1e56e3a0143eda242870d3a4c9c1421940e8d855dc98a79b068e365129c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.729729.png
    input-08:
      file: tum/depth/1305031238.741307.png
      sha256: ab7c975fe325eab4af6f63c82878933bb2c4c13fae8b5ae24803ae2774352088
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.741307.png
    guide-09:
      file: tum/rgb/1305031238.761658.png
      sha256: 91c124d8478cd031e46442253e08377c32b9dbb85134cf0d73659a83fdf571d1
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.761658.png
    input-09:
      file: tum/depth/1305031238.771796.png
      sha256: a748fb137ea4030753613e4881235e0bc622be253eb6bec934dbbd715b720a10
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.771796.png
    guide-10:
      file: tum/rgb/1305031238.793691.png
      sha256: b51561660238309a16dbc4bcc21792cec139d948f46e67051740eb2e590daf3c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.793691.png
    input-10:
      file: tum/depth/1305031238.807019.png
      sha256: a63edaf03f77af6a05ccd58071221f05e8289d3b5c2be9279be62f46d64f69ab
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.807019.png
    guide-11:
      file: tum/rgb/1305031238.829730.png
      sha256: 19525e1abdca31ab8a92a577a3a3e6f6600d4d2f6ce0e8fb5d33aef40424067b
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.829730.png
    input-11:
      file: tum/depth/1305031238.842940.png
      sha256: 96c2dd8ba7ec63ea9a6c3e7baa1d6efbfa6a89d8fe480e0e27cbfc65c58ec5d7
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.842940.png
    guide-12:
      file: tum/rgb/1305031238.861826.png
      sha256: 544d8a30736d61ef7088c4673fb7979d9efe7851ec6bf5c5ab5cb1bd8f5b6bb1
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.861826.png
    input-12:
      file: tum/depth/1305031238.873723.png
      sha256: 073d239c11e3cf4305ba60378d6a9939fa1afa20483c071ca4d7393803cd801c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.873723.png
    guide-13:
      file: tum/rgb/1305031238.893734.png
      sha256: 7d9236da681a4db4b7a12363893768561f2f171f61b75ba59f03d982c208a73d
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.893734.png
    input-13:
      file: tum/depth/1305031238.906172.png
      sha256: a77b51892df563bb5920f25c2ff3187d601f9bc7bb971a94f7764a6bb2b65957
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.906172.png
    guide-14:
      file: tum/rgb/1305031238.929837.png
      sha256: 991a7b73e5bcf49ecb6e8888a72f07e16e1e43515b07fa12bac1536e6ac6e3a6
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.929837.png
    input-14:
      file: tum/depth/1305031238.942786.png
      sha256: 91cb279f3e92b90aab29d76a7cc2d876c5f14c0178aa4a88982c47ba4abba0cc
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.942786.png
    guide-15:
      file: tum/rgb/1305031238.961656.png
      sha256: e7fcd4be9ddaffe4960c773c468fba0a5b82dc282427e3d2b8a219f25e3a1dcc
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.961656.png
    input-15:
      file: tum/depth/1305031238.972308.png
      sha256: 4bdac911df40aed097f574836312553fd9f1a445ed75cb282f4141bb865d7451
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031238.972308.png
    guide-16:
      file: tum/rgb/1305031238.993704.png
      sha256: af4d9596bb8ed4f1e751a3375f62fe7c2df6fb26359201c0bbf52626da55b5ab
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031238.993704.png
    input-16:
      file: tum/depth/1305031239.010483.png
      sha256: 913b628482573b5eca398e7cebe6f177af60c537772649d5faec2b65c2dfc712
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.010483.png
    guide-17:
      file: tum/rgb/1305031239.029670.png
      sha256: 537cab1df2acb2eaa4d14325dcefaf977f04cf729145dd7bf2a55dbe3f391700
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.029670.png
    input-17:
      file: tum/depth/1305031239.040879.png
      sha256: 9e578246f8e7d35a780efd1a49e70b8d51e93eb7037531067ce57d99cdfb8946
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.040879.png
    guide-18:
      file: tum/rgb/1305031239.061677.png
      sha256: 53c872deaa12cf60e24678c0a9b285f1aa3bca9b93b803cf88181a74689386f3
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.061677.png
    input-18:
      file: tum/depth/1305031239.074661.png
      sha256: 64f0c3d07677ef5fcd67aae37a750ee3b28b4ce6f0b02dd96ad2dbcdf55750c6
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.074661.png
    guide-19:
      file: tum/rgb/1305031239.093689.png
      sha256: 1965641bc3b27e0b96f837147e92c84872111ef5a87d53aa0faaac3a5b35159c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.093689.png
    input-19:
      file: tum/depth/1305031239.110906.png
      sha256: bb0b63e1e00962b73595abfba41827dab01e925e420f1c4eb49c38a68f9b25f8
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.110906.png
    guide-20:
      file: tum/rgb/1305031239.129738.png
      sha256: 62694ad05e036d3f7c9b4ace04d59bf000f1d43c5640a4a148a509c48f4ddcdd
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.129738.png
    input-20:
      file: tum/depth/1305031239.141779.png
      sha256: 363f775f85b0fd481991e56f1a03c70036b9fb4d5ce3d3a59a4b02711f1f9501
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.141779.png
    guide-21:
      file: tum/rgb/1305031239.161756.png
      sha256: b3ed015213c95957aee82405cbd0199ceb86fdb07ec14b92bebd9e8044c83f90
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.161756.png
    input-21:
      file: tum/depth/1305031239.175750.png
      sha256: 6392c7923c8a070d15fed83269318e8c04db3538649b75b35c55cf4329bdc13a
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.175750.png
    guide-22:
      file: tum/rgb/1305031239.193706.png
      sha256: bc34ee071143e840fb4c8089074074fe6437e0e72ffb9aecbd7fa7ec66caa8c1
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.193706.png
    input-22:
      file: tum/depth/1305031239.209645.png
      sha256: 1db7272728bdbb7d24021a761ff25188328d7330d21b7ab1677cdca06dc8c438
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.209645.png
    guide-23:
      file: tum/rgb/1305031239.229882.png
      sha256: aca2306e3f1a07cb141421d7d8d1cff048e2bb12b040aa69808d329ff0cd7b05
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.229882.png
    input-23:
      file: tum/depth/1305031239.241710.png
      sha256: 7122f0e4b4eab45114991a77f9ea9202a5d0b3f26632cfee7a7a366a1bf2facd
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.241710.png
    guide-24:
      file: tum/rgb/1305031239.261721.png
      sha256: b2f1b92f8cafb96df25ce313b4009d9bff3adae31d5e270e2d09a459bf310c08
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.261721.png
    input-24:
      file: tum/depth/1305031239.273820.png
      sha256: 9c296fe326ed3a6c44b28aac77c658588fae0980fc59195a00708b1506b7bd38
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.273820.png
    guide-25:
      file: tum/rgb/1305031239.293674.png
      sha256: 83099b67ec89fa704852fe7db7b5aed49b63e3edaa7a335eae412e0d69971112
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.293674.png
    input-25:
      file: tum/depth/1305031239.310177.png
      sha256: 954c478ae8a23a0c782a6e5ed09714aedc5b07c594c4dae48bbf44c385b2a63c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.310177.png
    guide-26:
      file: tum/rgb/1305031239.329705.png
      sha256: 88eb726b572f12c5096d9e3d92e26009dfa7d9b1a5bc1b12d4ba8f5d45a85f11
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.329705.png
    input-26:
      file: tum/depth/1305031239.341970.png
      sha256: 233bf8c35963c3bf366bfdee917e626e3e73ab46520e9553b4cdfbaec3ec9727
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.341970.png
    guide-27:
      file: tum/rgb/1305031239.361715.png
      sha256: 8e7d11e6149dda3a7fdd2159b0f61371da2f443d10ab6fdcd03c9ad1a80c904e
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.361715.png
    input-27:
      file: tum/depth/1305031239.375024.png
      sha256: 2585d4df2d0cb73d2eb32285b8c186c7715551b87098244d167925bbdf035c71
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.375024.png
    guide-28:
      file: tum/rgb/1305031239.393718.png
      sha256: bf5d292c57849a1b0d0d8c3034632819c962cbbd7ce7cee5aa43d473e20451b4
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.393718.png
    input-28:
      file: tum/depth/1305031239.410631.png
      sha256: 8425573ce6074cf3a6f791edd360aaa91c135030f96f7808ad1c6a0c0eeb6ff1
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.410631.png
    guide-29:
      file: tum/rgb/1305031239.429744.png
      sha256: 6bad1f3abd850e17b21c1c852e611ffc952f9af2112bc03f5f032dad735bda1c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.429744.png
    input-29:
      file: tum/depth/1305031239.441542.png
      sha256: b0a79c6353af3be73aaf1805fe68884578bf55cbe95bdf39792e7d6a827aebc6
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.441542.png
    guide-30:
      file: tum/rgb/1305031239.461708.png
      sha256: dd0c2c22331dcdaa1a94de6ac7a9e482c6819b5c5129521d74d22e8dbd734a16
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.461708.png
    input-30:
      file: tum/depth/1305031239.473318.png
      sha256: 97e74201ea6ec08bcf989e42b909f950c8979abedbb8904cf57dc772f69578f9
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.473318.png
    guide-31:
      file: tum/rgb/1305031239.493720.png
      sha256: a934ab1396f14b46d78139f62907ba48c0d060e73524d447f80ace22ef150ce6
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.493720.png
    input-31:
      file: tum/depth/1305031239.509739.png
      sha256: df0c1077b1fb611c91a98e90ed8e0cff04c9c0a00c2c7a840e9ac5c0530737de
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.509739.png
    guide-32:
      file: tum/rgb/1305031239.529662.png
      sha256: 794e330acd1a1ae1c5a4ba3ec76f29c4ce976dbf46421df2ce90a6b021dd42ca
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.529662.png
    input-32:
      file: tum/depth/1305031239.543802.png
      sha256: ced38afbe5dac37139747d269e4b299ba92f6d88e5708dc7182bf59ed8da454c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.543802.png
    guide-33:
      file: tum/rgb/1305031239.561733.png
      sha256: c18053b953e735efc97079582d26243c0e2f5c1c3f66000c03f48125d5ab0313
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.561733.png
    input-33:
      file: tum/depth/1305031239.576116.png
      sha256: 7b3aba1faa01a983505867c622ac916e2601108f19ed514a21c41c6c01dd72ed
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.576116.png
    guide-34:
      file: tum/rgb/1305031239.593921.png
      sha256: 76777e5f04d793d7231e05a47982aeedafa32d10efa7df2b603e342c5f4bce27
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.593921.png
    input-34:
      file: tum/depth/1305031239.611161.png
      sha256: 457ac3c4695227fa707e84316fcd21a6a4730914f3ea9d97c3889c3477a5c4a3
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.611161.png
    guide-35:
      file: tum/rgb/1305031239.629723.png
      sha256: 4161a1a7db6816e118d6cb157e5f7f8e534feda0bde100ee40c798d9c794d37a
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.629723.png
    input-35:
      file: tum/depth/1305031239.641422.png
      sha256: 0bfe03478ee2da4aa3f79ffc2dd2bc33f24d113de5de731f7a50d29172f8d842
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.641422.png
    guide-36:
      file: tum/rgb/1305031239.661659.png
      sha256: bf0eb5b37893fac994c6286e7312c5d222047cf9b30053853c42bcba674d0e9e
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.661659.png
    input-36:
      file: tum/depth/1305031239.671056.png
      sha256: 5b99b6aaa7ccd33648803709a73bebd085c180e0b1ec6c031d467b7ee54e6c3c
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.671056.png
    guide-37:
      file: tum/rgb/1305031239.693733.png
      sha256: dfe1cce6a58486d993798e06d7626ec42b185a5105021d292b2065afe961a173
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.693733.png
    input-37:
      file: tum/depth/1305031239.707555.png
      sha256: 42550ff19583b9e332ece4bbc27923bb43547d2e53a6a2dedba42651dba1e62b
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.707555.png
    guide-38:
      file: tum/rgb/1305031239.729894.png
      sha256: 0b91dbe5df0d7cb07d6d442b6bca3bc28ad9b6b17968a82de4553fd1ec05220b
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.729894.png
    input-38:
      file: tum/depth/1305031239.741755.png
      sha256: 91541ee8ceb1fef589aa3ab14d0f83f4903e4c849869e30cd1dcad579bdafc55
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.741755.png
    guide-39:
      file: tum/rgb/1305031239.761913.png
      sha256: 5174e1ef163d9d1e40d722229b88f7065ae18742479fb0bb7c0a983aea13e4b6
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/rgb/1305031239.761913.png
    input-39:
      file: tum/depth/1305031239.771260.png
      sha256: 922797641adfef1ea4f74b050e411c19ba445c20c69f468729f5204e1e286b28
      url: https://raw.githubusercontent.com/jmstark/gpu_odometry/aec7c853676c7d809d9fd89e728c3f54b725a63e/data/depth/1305031239.771260.png

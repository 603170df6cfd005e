credit: From Wei Liu's repositories, which state no licence for the pictures
scenes:
  flower:
    input:
      file: detail/flower.png
      sha256: 7f5e7bd768a8c1b6d1207a278befeabc49a440c571b503f2c4105953b1013d01
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/detail_enhancement/flower.png
  train:
    input:
      file: detail/train.png
      sha256: 4eb66f3af242c0e8c112ecb2919390c54e9c81abf6297aab87732b919879b374
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/detail_enhancement/train.png

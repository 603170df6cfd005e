credit: belgium and doll from Wei Liu's repositories, licence not stated; carrots by Industrial Light & Magic, BSD-style licence
scenes:
  belgium:
    input:
      file: hdr/belgium.hdr
      sha256: 50dcd38479461afa649edb79e97add0c2c0472e21c9b306552feeb8abef4922c
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/hdr_tone_mapping/belgium.hdr
  carrots:
    input:
      file: hdr/carrots.exr
      sha256: 892d9eb1d2b22a3c7c57d22fa60c33aaa4a49ba3ead5304ec594b274aa39e4e1
      url: https://raw.githubusercontent.com/AcademySoftwareFoundation/openexr-images/e38ffb0790f62f05a6f083a6fa4cac150b3b7452/ScanLines/Carrots.exr
  doll:
    input:
      file: hdr/doll.hdr
      sha256: 9267a5e87a038a66f66ce1b49e30053f03754105fda01ea64b0f8863ba80d6b3
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/hdr_tone_mapping/doll.hdr

credit: carrots and golden-gate by Industrial Light & Magic, BSD-style licence; the others from Wei Liu's repositories, licence not stated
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
  golden-gate:
    input:
      file: hdr/golden-gate.exr
      sha256: 8790ad440e8708a05044d646082e876327ceba759052dffa7adf8eb7c170bca0
      url: https://raw.githubusercontent.com/AcademySoftwareFoundation/openexr-images/e38ffb0790f62f05a6f083a6fa4cac150b3b7452/Tiles/GoldenGate.exr
  kitchen:
    input:
      file: hdr/kitchen.hdr
      sha256: 2abd557ce2a8bdbf10b82d1db112e3f166afc8b299f67a139041550e23cfb02e
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/hdr_tone_mapping/kitchen.hdr
  synagogue:
    input:
      file: hdr/synagogue.hdr
      sha256: 2bf3ff1f9a43843e825d208080cd347ae9447ab95f0b81c89107703ce42cd530
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/hdr_tone_mapping/dani_synagogue.hdr
  yosemite:
    input:
      file: hdr/yosemite.hdr
      sha256: b733f341aefde4219aefeb50aed717c730ef4c149f835531fe58c26592793c57
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/hdr_tone_mapping/yosemite.hdr

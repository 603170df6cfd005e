credit: From Wei Liu's repositories, which state no licence for the pictures
scenes:
  bee:
    input:
      file: clipart/bee.jpg
      sha256: aa8eece7f19095158ee0d19fe55bfa3da280c8c6fa71aded316fa03211105154
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/clip_art_compression_removal/02.jpg
  bus:
    input:
      file: clipart/bus.jpg
      sha256: 95baf4fb80c5ae3b5eb408e36f15044944905d59796bedd7828246679f3b1643
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/clip_art_compression_removal/03.jpg
  melon:
    input:
      file: clipart/melon.jpg
      sha256: 052fef5976110a1f03b4749cacad51f6d57f3adc4456dba16781eb36275a0637
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/clip_art_compression_removal/01.jpg

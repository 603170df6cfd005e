credit: From Wei Liu's repositories, which state no licence for the pictures
scenes:
  beads:
    input:
      file: texture/beads.jpg
      sha256: 0b1edb032ccd5c6f309aa36fd889e6f19781ed97ed69d10da383e333b08c6c53
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/texture_removal/02.jpg
  fish:
    input:
      file: texture/fish.jpg
      sha256: 6fe089ee5784fd3ec221464cc4dfd5e02ea5d86d212cc8bc12491af1af336eee
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/texture_removal/04.jpg
  harp:
    input:
      file: texture/harp.jpg
      sha256: 3777317b5d623ae55d96b4eaca1a058b9e604989d1ac1deba1bc71d0960fcc44
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/texture_removal/03.jpg

credit: The SD filter's results on tofmark, as published by Ham, Cho and Ponce 2015
scenes:
  books:
    x1:
      file: published/tofmark/books/sd-filter.png
      sha256: 712d5af6c013eefb1ad4ae45d0df67c15bf90c97bed2b0a992f77afaa85bb7e5
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/proposed/graz_books_proposed.png
  devil:
    x1:
      file: published/tofmark/devil/sd-filter.png
      sha256: 373d75bdb08842bc08e41bd47c35a3edd40fa3d7d6e8d562cbc4d33980d3cd87
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/proposed/graz_devil_proposed.png
  shark:
    x1:
      file: published/tofmark/shark/sd-filter.png
      sha256: 69a30b15bd39af3ddb22f6d5b726cce42a4b1a44939565d549659d36ad6f868c
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/proposed/graz_shark_proposed.png

credit: TGV's results on tofmark (Ferstl et al. 2013), as published by Ham, Cho and Ponce 2015
scenes:
  books:
    x1:
      file: published/tofmark/books/tgv.png
      sha256: 134c159633fe46e5b9d85f2c6418d007f259d99fbbae8c0ecb2a0a6aa86fcc30
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/atgv/graz_books_atgv.png
  devil:
    x1:
      file: published/tofmark/devil/tgv.png
      sha256: 61a73f8945dc3c12cd2e65e4a9fd590fde7953fad8ab9946b1d9c5cd3adcb466
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/atgv/graz_devil_atgv.png
  shark:
    x1:
      file: published/tofmark/shark/tgv.png
      sha256: 8cdd9bf4ddb64b202662bd8f3c1804b2c0205ce7e7c96f59298fb0ce25cdb274
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/atgv/graz_shark_atgv.png

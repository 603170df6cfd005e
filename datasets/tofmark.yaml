credit: ToFMark (Ferstl et al. 2013), in the 8-bit form of Ham, Cho and Ponce 2015
degradation: a time-of-flight camera's samples, projected into the guide's view at 2.5% of the pixels
tuning_scenes: [books]
unit: {name: 8-bit levels}
# The truths are palette PNGs: their indices are the depths, and their colours a colour map.
channel: index
scenes:
  books:
    guide:
      file: tofmark/books/guide.bmp
      sha256: a57b249f720b5f266282ae308f66e1105237de3df1161610bc495b2242a51727
      url: https://raw.githubusercontent.com/bsham/SDFilter/9877daefe106a079d734668e5f853f7091041d35/imgs/depthSR/books.bmp
    input:
      file: tofmark/books/input.bmp
      sha256: f3dbcff39b4a6df959580e9f2c3619baf4850c8bcad12bd13ea96271d179a940
      url: https://raw.githubusercontent.com/bsham/SDFilter/9877daefe106a079d734668e5f853f7091041d35/imgs/depthSR/books_depth.bmp
    truth:
      file: tofmark/books/truth.png
      sha256: cb773443aa0b0868f9bfc76e7099644ec1193ec19f3049929002b5a15434c0cc
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/ground_truth/graz_books_gt.png
  devil:
    guide:
      file: tofmark/devil/guide.bmp
      sha256: 168b2db0e0c07eb24f687c6b1bb96b022da449e7fae95bcf718c1a7ee584d164
      url: https://raw.githubusercontent.com/bsham/SDFilter/9877daefe106a079d734668e5f853f7091041d35/imgs/depthSR/devil.bmp
    input:
      file: tofmark/devil/input.bmp
      sha256: 9dfb88a3604d197893ee68a4dcf3c8cb2d8b878f1e8e36f32397b2d5e2feb986
      url: https://raw.githubusercontent.com/bsham/SDFilter/9877daefe106a079d734668e5f853f7091041d35/imgs/depthSR/devil_depth.bmp
    truth:
      file: tofmark/devil/truth.png
      sha256: ae4034688633a4bb7eb5ea618589ffbdb0353f079ff68fed1c2fb1662b86ad93
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/ground_truth/graz_devil_gt.png
  shark:
    guide:
      file: tofmark/shark/guide.bmp
      sha256: 76c3e724723c7cd67d33cd0d14734b903f5e23f4481663f865dfd9ee4948a0dd
      url: https://raw.githubusercontent.com/bsham/SDFilter/9877daefe106a079d734668e5f853f7091041d35/imgs/depthSR/shark.bmp
    input:
      file: tofmark/shark/input.bmp
      sha256: 59f1583c77b1b1e79fa5b2ed2b3680e47c69e0e8293398461034b09c6c506350
      url: https://raw.githubusercontent.com/bsham/SDFilter/9877daefe106a079d734668e5f853f7091041d35/imgs/depthSR/shark_depth.bmp
    truth:
      file: tofmark/shark/truth.png
      sha256: f7e45fc1676501589a39acc5d192d0d6e65123120e13b161515637b31f59b63f
      url: https://raw.githubusercontent.com/bsham/bsham.github.io/dcbca868ed63d9aecaf994bdd537eb683fbda1a4/depthsr/images/graz_data_set/ground_truth/graz_shark_gt.png

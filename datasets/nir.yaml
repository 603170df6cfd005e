credit: From Wei Liu's repositories, which state no licence for the pictures
scenes:
  books:
    guide:
      file: nir/books_nir.png
      sha256: 55e42d28b562b2a66adc74d155c13ea92632610bbf79566dcf538f48c6bb926f
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/flash_no_flash_filtering/books_nir.png
    input:
      file: nir/books_rgb.png
      sha256: 29ab8c7a9aef36550cd3d7dedb82eb4d34c5294a03b2a6c338ceda7d6886c7e7
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/flash_no_flash_filtering/books_rgb.png
  teapot:
    guide:
      file: nir/teapot_nir.png
      sha256: 2f1b3103ad522d5647a7787e9ae95e0d237db2d751cff749d258ccde5e8c84ed
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/flash_no_flash_filtering/teapot_nir.png
    input:
      file: nir/teapot_rgb.png
      sha256: 062914e9bb2b20bc16f33fd9b1b2a99fff62753e32ddcb32271ad1e062050254
      url: https://raw.githubusercontent.com/wliusjtu/Q-WLS/60f8f351d59b556f7b93754c52e0d2a4bd5f679e/imgs/flash_no_flash_filtering/teapot_rgb.png

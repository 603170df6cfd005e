credit: From Wei Liu's repositories, which state no licence for the pictures
scenes:
  cave:
    guide:
      file: flash/cave_flash.png
      sha256: 053c24506743b62c7e892b2afd243c6d0ee42d464fed144ba84d30a4d99e35b1
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/flash_no_flash_filtering/cave_flash.png
    input:
      file: flash/cave_noflash.png
      sha256: d5d92db451655d0ebac9e9e953c0a7e30ddd2749950ffbdc45dfe7df2f0cb214
      url: https://raw.githubusercontent.com/wliusjtu/Generalized-Smoothing-Framework/671f554c9e6b747d7da00807fe28fcf1b28c7791/imgs/flash_no_flash_filtering/cave_noflash.png

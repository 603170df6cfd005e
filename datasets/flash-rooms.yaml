credit: Multi-Illumination Dataset (Murmann et al. 2019), by way of LGCNet's repository; licence not stated
scenes:
  "01":
    guide:
      file: flash-rooms/01/guide.jpg
      sha256: fef2a4de5867b793eb5e10eb361c1bad84133f87ffb624ab88fe6909493d453e
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/1.png
    truth:
      file: flash-rooms/01/truth.jpg
      sha256: 92139ea1de38fc8ba19a3bb4c4894fa34bd567cb81ac41c994c8af8bec010932
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/1.png
  "02":
    guide:
      file: flash-rooms/02/guide.jpg
      sha256: 38a19d16725097d67105da146f576db5a37a2f8113d2be6bd31c75cffce2bc24
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/2.png
    truth:
      file: flash-rooms/02/truth.jpg
      sha256: a5a8d941e06e36aacc65ce007005cae639834d09db91dc43664271db1e430c62
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/2.png
  "03":
    guide:
      file: flash-rooms/03/guide.jpg
      sha256: 67de659cf032308e794e49b5e574953be97e033bac526ec4763b06120ca445e7
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/3.png
    truth:
      file: flash-rooms/03/truth.jpg
      sha256: 90c5a45cd39550fd978b292d1ced762f22855776449934904ed087eab6160d3a
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/3.png
  "04":
    guide:
      file: flash-rooms/04/guide.jpg
      sha256: 5d8059c646c5eed4dc5c6b18185833d8c8f75155f9eda9ef0ae1e0f4beb01e4b
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/4.png
    truth:
      file: flash-rooms/04/truth.jpg
      sha256: 430c712e5f803e188caacb3ec34a5c7737815cb2c72e275beda5bf3d4ece7465
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/4.png
  "05":
    guide:
      file: flash-rooms/05/guide.jpg
      sha256: 041649b7d0aa36f399d759325be157191c9e102026208cc0ca508746011671f7
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/5.png
    truth:
      file: flash-rooms/05/truth.jpg
      sha256: c6e3979b97d8fb19cff99b86cc98812ba25c8dc85df047e89ca64cc00ce766c3
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/5.png
  "06":
    guide:
      file: flash-rooms/06/guide.jpg
      sha256: 5d66a3cc490880488b35cfee53b8f7a496286d3cd30ae9e4535fc7c6508c4212
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/6.png
    truth:
      file: flash-rooms/06/truth.jpg
      sha256: dd31c8fbbb27fbb6231016d456ec9e4e38a3be570329d89a2169d4fbc1c2ad7c
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/6.png
  "07":
    guide:
      file: flash-rooms/07/guide.jpg
      sha256: 61491671cc524b2e5693d6973b1eee86566761533f8757c1118306fa4f52ee92
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/7.png
    truth:
      file: flash-rooms/07/truth.jpg
      sha256: ba72a3934ac557044231d99a06b4ad1bf55988a9b6b6e87e913713911c2ce0be
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/7.png
  "08":
    guide:
      file: flash-rooms/08/guide.jpg
      sha256: 48c942a24b0b82535778574b9b4a1a673ad756ffc5b4cd87f02355ca50ba2dd9
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/8.png
    truth:
      file: flash-rooms/08/truth.jpg
      sha256: 58b060f4d90ad30dc249daf5ce9f384ba165f30709d8d4bb73e08f7560f76999
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/8.png
  "09":
    guide:
      file: flash-rooms/09/guide.jpg
      sha256: 3ad605bcce52046e3bee889a674812ba5efb5f3dba38e3a3b2fa6324df142e82
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/9.png
    truth:
      file: flash-rooms/09/truth.jpg
      sha256: f1565b0c1f6500aee7b4cfaddbdf0c5b9239bbfc7f2e0b3075d646a8f3ff8ae1
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/9.png
  "10":
    guide:
      file: flash-rooms/10/guide.jpg
      sha256: b94631222b4695d192448529ac3152c9a5b5bb61f77aaa879269f2416b242b04
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/10.png
    truth:
      file: flash-rooms/10/truth.jpg
      sha256: c517d7a1d5b2823b0caaeb8a1e867830d012a9df68759385bf7d6df7e04144d4
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/10.png
  "11":
    guide:
      file: flash-rooms/11/guide.jpg
      sha256: ba9fe7f6589121624371ec5719763f859733c7b3a5ab7d1943dc19889e439250
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/11.png
    truth:
      file: flash-rooms/11/truth.jpg
      sha256: 1dd65d8f5e9bb62d00c35c9a1d807f32da289e611c0d5afdf8fb0eb3f0744d06
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/11.png
  "12":
    guide:
      file: flash-rooms/12/guide.jpg
      sha256: 928b5fb7b09bd78654e79be7593a27a8d8be5039b7dfb77bb182d51af67cac04
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_flash/flash/12.png
    truth:
      file: flash-rooms/12/truth.jpg
      sha256: 7ef3e018a6354211e02806398f0b2b932180f0bcb77144fe0e76222cee9f2804
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/MID/test_nonflash/nonflash_target/12.png

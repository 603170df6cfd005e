credit: Flash and Ambient Illuminations Dataset (Aksoy et al. 2018), by way of LGCNet's repository; licence not stated
# For scoring finished work. Tune on flash-rooms.
scenes:
  "01":
    guide:
      file: flash-pairs/01/guide.png
      sha256: 65de2885cae4ded581488b242b62ea0edf0cc11e0fddc29f786692950264c950
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_1.png
    truth:
      file: flash-pairs/01/truth.png
      sha256: 4225825a4ee7687adbde0248e9fff7a6326c9836183df4f59a6fb6392cef7c9e
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_1.png
  "02":
    guide:
      file: flash-pairs/02/guide.png
      sha256: 9d822670fe2da7d651680f5a7ac8d667e2ef09d5cdf0453e0c32fb7f2725460b
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_2.png
    truth:
      file: flash-pairs/02/truth.png
      sha256: a3fb5dfcd0baccb2a1d5ef5d127a0a3c4a9385bac5796f129bd3d650d89249e8
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_2.png
  "03":
    guide:
      file: flash-pairs/03/guide.png
      sha256: 7a91f0029706367ea31543110dbde5b14f0502d934c04491e35309c38e8af3f5
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_3.png
    truth:
      file: flash-pairs/03/truth.png
      sha256: 7552ae8c4f97c101d19ba0c28ff726f0684764bc41a7aeb4a2f86daba99a2b12
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_3.png
  "04":
    guide:
      file: flash-pairs/04/guide.png
      sha256: 5bda7806b49bf242ad8dbb235018579437cf91b87cd70c5b7e6c25d8c06b1763
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_4.png
    truth:
      file: flash-pairs/04/truth.png
      sha256: e2e0cb8e9ea3945a2308388f95ca14e291d59ee99af669452e1f4b8ca93148ef
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_4.png
  "05":
    guide:
      file: flash-pairs/05/guide.png
      sha256: 4bd129858555024493e2b259dbcb1ed11acc9b268bd2d584a8cc40801c4a94c7
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_5.png
    truth:
      file: flash-pairs/05/truth.png
      sha256: 784adb29ba2bdd596d28edaa3179ea57e6157f1d536112a57f80cca654a5fdd3
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_5.png
  "06":
    guide:
      file: flash-pairs/06/guide.png
      sha256: 668b3aadc01a93aced8727277422b1c6f1d16d54c30000e9fe2444426d665f1f
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_6.png
    truth:
      file: flash-pairs/06/truth.png
      sha256: e21268e2573d1a2cbf020818dc9e35613f95b756fe6c121052915b28d3b37fe8
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_6.png
  "07":
    guide:
      file: flash-pairs/07/guide.png
      sha256: 958f90eb47f9a405504ecf2a4b1e1e1ec41833f5944db9f1c1202f4363691b65
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_7.png
    truth:
      file: flash-pairs/07/truth.png
      sha256: 77b7d5b2b62542a51fe14d6947afd47a2e1dd3e8c59957d74956275e566bb40f
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_7.png
  "08":
    guide:
      file: flash-pairs/08/guide.png
      sha256: 1699c6da26162a71f23ba91ca20021792e50a460139dea5b66ffa7604305557a
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_8.png
    truth:
      file: flash-pairs/08/truth.png
      sha256: fa86928dd74f84292091b5de366f7be4582d734339d5561c7f10043171024dcd
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_8.png
  "09":
    guide:
      file: flash-pairs/09/guide.png
      sha256: a4533ed3069f28ad2f16742461c406215606468427be84f2a21378416fd40c78
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_9.png
    truth:
      file: flash-pairs/09/truth.png
      sha256: 732714fe4c756eec480676c6c4ee02533e89cff897c5da9c4f3546e9826fa0bb
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_9.png
  "10":
    guide:
      file: flash-pairs/10/guide.png
      sha256: dd1746d8b777373c6c389de5af9b901a79493b3c55bcd1d78ee54239b0f43b58
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_10.png
    truth:
      file: flash-pairs/10/truth.png
      sha256: 62d7a74dc2e8c9d2a68966b0f8afd1c0580af00639e91ccdb438c11ee60b1643
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_10.png
  "11":
    guide:
      file: flash-pairs/11/guide.png
      sha256: beeff3863c131f32736edff6aa5404a1df30a31d85cb9445c175e3fbd18a755d
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_11.png
    truth:
      file: flash-pairs/11/truth.png
      sha256: 7e018c22e3c059cf8a0981932f2b7375934a7485081f37fff0f35e82076a8776
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_11.png
  "12":
    guide:
      file: flash-pairs/12/guide.png
      sha256: 2d6ff0da00b531045ade3274e0bd6cce0e7549e7e6c237ad0428b00c036538de
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_flash/flash/testset_flash_12.png
    truth:
      file: flash-pairs/12/truth.png
      sha256: dbeead6adf91a8d5599eeeb6c280929121b1040a15f7d96e39c200194d0af659
      url: https://raw.githubusercontent.com/JingyiXu404/LGCNet/8f137eb15a0441f18d6015e0ce5e43167ae3812c/dataset/FAID/test_nonflash/nonflash_target/testset_nonflash_12.png

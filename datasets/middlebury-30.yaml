credit: Middlebury (Scharstein, Szeliski, Pal, Hirschmüller) as filled by Lu, Ren and Liu 2014, by way of Zhao et al.
# Art, Books, Moebius and Teddy. 14, 18 and 24 are Dolls, Laundry and Reindeer of middlebury-tof.
tuning_scenes: ["02", "06", "21", "27"]
holes: none
unit: {name: 8-bit levels}
scenes:
  "01":
    guide:
      file: middlebury-30/01/guide.png
      sha256: 7676641272683038990d246537cd52b85e6e674af35c3499109435450193a993
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_01_output_color.png
    truth:
      file: middlebury-30/01/truth.png
      sha256: 5ccdb181f0aea8429117f15d355c5262e51ced3df3474447dfd3bf59328b1f70
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_01_output_depth.png
  "02":
    guide:
      file: middlebury-30/02/guide.png
      sha256: a60df44fc6ae40048c54f3118ac32c7bfea0f55e77e270375d396b76fbd1202c
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_02_output_color.png
    truth:
      file: middlebury-30/02/truth.png
      sha256: e9df08eed861d1443ca6508e669020e353bef2d517c082686195e33bce803bc7
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_02_output_depth.png
  "03":
    guide:
      file: middlebury-30/03/guide.png
      sha256: 21e818466525675fe4d3bd23a9a17fa0f2639927497e3a48683d4e0a15ff58b7
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_03_output_color.png
    truth:
      file: middlebury-30/03/truth.png
      sha256: e7109926a2292956b79aa1702f6f412813d079f77ab25aac59a540904611dd06
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_03_output_depth.png
  "04":
    guide:
      file: middlebury-30/04/guide.png
      sha256: 3507377926377ac23b794da08a5980ef0d124f470367af4483772dd68d41f39a
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_04_output_color.png
    truth:
      file: middlebury-30/04/truth.png
      sha256: e149404c78240664acd0474c8618f919b16598fadc5a6499ee3a6d7ab776b6f8
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_04_output_depth.png
  "05":
    guide:
      file: middlebury-30/05/guide.png
      sha256: a4bde9d30798622f569c5e034e61245da898fd4642c54029dd5336f6e47828ae
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_05_output_color.png
    truth:
      file: middlebury-30/05/truth.png
      sha256: 1364de26f9f030addcd4198a169a890304baf3416324902f42f44236963df613
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_05_output_depth.png
  "06":
    guide:
      file: middlebury-30/06/guide.png
      sha256: 2a553fe1b50607b9eb19f5de6ef775d926530dc1f071c25f4f105fa98fdbc9dd
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_06_output_color.png
    truth:
      file: middlebury-30/06/truth.png
      sha256: 60b3da6857990f7658287d7701472df1bd676a9714a014a0dd1cb11b3e3d140a
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_06_output_depth.png
  "07":
    guide:
      file: middlebury-30/07/guide.png
      sha256: 6af6f6f3cda87d01415e3e4f829ab5f4fd8852b2dca2270553520f57ef528cc6
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_07_output_color.png
    truth:
      file: middlebury-30/07/truth.png
      sha256: 1f0ca96bf44d16ae08b7a2b78797ab77d4374222d076aeea0d4d341c7669c42d
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_07_output_depth.png
  "08":
    guide:
      file: middlebury-30/08/guide.png
      sha256: b452e16e335d70030cf1868e227affcff8ae9321156f0e3e98cbe873aa2c3031
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_08_output_color.png
    truth:
      file: middlebury-30/08/truth.png
      sha256: 67491aeacdb887e4269a0a303f33255ad66bce043268e2158cd90002828a8d85
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_08_output_depth.png
  "09":
    guide:
      file: middlebury-30/09/guide.png
      sha256: 03917519ee299944462fdb58e94d5d08a0bd5d861cfd310a03a613596e4e1ac6
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_09_output_color.png
    truth:
      file: middlebury-30/09/truth.png
      sha256: cc62ff439045838332aacae8a0e95cad695f1ed6dc4c1c52181483edc18e6eb4
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_09_output_depth.png
  "10":
    guide:
      file: middlebury-30/10/guide.png
      sha256: 63da4e2e210ae4960f73ef3669520ba3a9b26774f423456b0ec13502ed0ae533
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_10_output_color.png
    truth:
      file: middlebury-30/10/truth.png
      sha256: b093fd5c5f8428e89e5e1f645ec87c341c7be1e58a18c0c43b486f6d76fe0dae
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_10_output_depth.png
  "11":
    guide:
      file: middlebury-30/11/guide.png
      sha256: d471a2aefdd4324df2e3a8f41a8ad23cde6a8808a8e218317bdff720a0f1732a
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_11_output_color.png
    truth:
      file: middlebury-30/11/truth.png
      sha256: 6632f49e33766e3305d901996211ad9cc62a86b82b3f0955e1423f7163e2140d
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_11_output_depth.png
  "12":
    guide:
      file: middlebury-30/12/guide.png
      sha256: 10f461daab6e767fe7ce902d3b125a7d596499443b0affe3f31547cfed716b6a
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_12_output_color.png
    truth:
      file: middlebury-30/12/truth.png
      sha256: d469b7cc52939d85bcb1c0509fb8ea6a2de03a5fd3a2b7f5e443d5a3d20253f9
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_12_output_depth.png
  "13":
    guide:
      file: middlebury-30/13/guide.png
      sha256: 4263a590d65806f48e8153a801e451e5fc054df98c167eb21d48eda1df577bd7
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_13_output_color.png
    truth:
      file: middlebury-30/13/truth.png
      sha256: 7294077941b449ef7a0560c43fa3a0e0b8063e8613e7edc639b02a89ac6878f2
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_13_output_depth.png
  "14":
    guide:
      file: middlebury-30/14/guide.png
      sha256: 3aa0c86773a2077ad08df1c47b7f9ed7030e24c7f001722a9b82fee155840b91
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_14_output_color.png
    truth:
      file: middlebury-30/14/truth.png
      sha256: be5c96bf843313d5f5c209d7d8304688dead1035a42d245ed972b3aa9efc6fce
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_14_output_depth.png
  "15":
    guide:
      file: middlebury-30/15/guide.png
      sha256: aacfaef71d9b549c4340573bd206b1f9b75313f4e685d92bb2cde0cca4cb3a86
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_15_output_color.png
    truth:
      file: middlebury-30/15/truth.png
      sha256: 606e77bad1145fd4bc1444a717898bc60229c5b6481c11ad73303be48e22024b
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_15_output_depth.png
  "16":
    guide:
      file: middlebury-30/16/guide.png
      sha256: 4547f2d9d2be8235297a8c9f2237ea0bd4400d50a1acc975edfeda4b1937f2eb
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_16_output_color.png
    truth:
      file: middlebury-30/16/truth.png
      sha256: 79e733abedeb584e059a1e8d0ab9f888e7c7a6c0c9e28570273619ef1f951b50
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_16_output_depth.png
  "17":
    guide:
      file: middlebury-30/17/guide.png
      sha256: 1102737545e7ca8295bf7070c3e2c25bf4dc66bfa9e9eb0e12c8360433526cbe
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_17_output_color.png
    truth:
      file: middlebury-30/17/truth.png
      sha256: 0293fd4e30953bc2c7499dbbd6e45235f0c79b5b45b2ea679195f6ffee9c171b
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_17_output_depth.png
  "18":
    guide:
      file: middlebury-30/18/guide.png
      sha256: 315f65dcfdc197e187e5ead77ec12c500efc360b8e6b75bd7cbd622fc8c8a7f2
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_18_output_color.png
    truth:
      file: middlebury-30/18/truth.png
      sha256: 452255da22acfbffc2d868a554c846831d21d64ed2741d9aa94f8ebab6aa54f3
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_18_output_depth.png
  "19":
    guide:
      file: middlebury-30/19/guide.png
      sha256: ad3f63a1ebb57ec9208d115e1a2f53b8fc5484d4f0bfb4d36c7d586b71c9a420
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_19_output_color.png
    truth:
      file: middlebury-30/19/truth.png
      sha256: 1eb2a6095432b8632e10205b145a12fbfa09d451b6af41f4bbd1fc1995ac7a9b
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_19_output_depth.png
  "20":
    guide:
      file: middlebury-30/20/guide.png
      sha256: 4218f7bec06c7d4afc33b888c451c438b1e87913d529e91fd186a2f77fedb0c1
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_20_output_color.png
    truth:
      file: middlebury-30/20/truth.png
      sha256: ae1ad254822ccd9f73b678623d9f41d90e1316b1764ab9370d33c5a58d262155
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_20_output_depth.png
  "21":
    guide:
      file: middlebury-30/21/guide.png
      sha256: 2756853a8feeb515282d619c134361576d27529d821dd2ecb83cf7c06bb82cbe
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_21_output_color.png
    truth:
      file: middlebury-30/21/truth.png
      sha256: 5c1d951375dbb0832a6c28614c2e1ac11b33f34e58a068c37f9cf705af44b085
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_21_output_depth.png
  "22":
    guide:
      file: middlebury-30/22/guide.png
      sha256: badb489e42b65b9ae8f36d25f8e0e52c151b4f97e834948cd02871b44c2dec8d
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_22_output_color.png
    truth:
      file: middlebury-30/22/truth.png
      sha256: 0273a03ec3e4fd87682b1b07318bc9b3dcaa1d1d5afb595e817822c5359890d6
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_22_output_depth.png
  "23":
    guide:
      file: middlebury-30/23/guide.png
      sha256: 6a176e3996f2ac361aa32d6ff1635c69905278dd618d487e7a1db5a11a6113e2
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_23_output_color.png
    truth:
      file: middlebury-30/23/truth.png
      sha256: ab421beb77502b6085587b373cb6b86401258115cba43daf40a4a09217d5a2db
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_23_output_depth.png
  "24":
    guide:
      file: middlebury-30/24/guide.png
      sha256: 8dbe2abb2fdcf3965f22cdfb76b2508e6dcfc4a0b542327c73eee3ef3b6aae20
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_24_output_color.png
    truth:
      file: middlebury-30/24/truth.png
      sha256: a7fdb795e8cbceac75fb875607bcb5ca5042bbbaa5e5832d05cac4e8487d5e5d
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_24_output_depth.png
  "25":
    guide:
      file: middlebury-30/25/guide.png
      sha256: 52ff7ce44bfa3036f8239763ca8a15fd509fc345358ebd26637376b3cf3e42ed
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_25_output_color.png
    truth:
      file: middlebury-30/25/truth.png
      sha256: abc61ed3d0f362018b772040b6c332e45cab3ccfbdc119943678f2014c1668e9
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_25_output_depth.png
  "26":
    guide:
      file: middlebury-30/26/guide.png
      sha256: 06cf0419e23a96177e02053955dcef24f1c501f2a3b81b015732edbe49604f5f
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_26_output_color.png
    truth:
      file: middlebury-30/26/truth.png
      sha256: e994ea19c6c575165ccfc05c3cce591f8e7706e9f9f51309c38f76f2fc1d029b
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_26_output_depth.png
  "27":
    guide:
      file: middlebury-30/27/guide.png
      sha256: 226c7e83a5c7a462b113e62b1ceca26bd581b72304ccae086c010f45f92a0987
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_27_output_color.png
    truth:
      file: middlebury-30/27/truth.png
      sha256: 4579dacdb89e3f26c45c268ff63927f47cc4770630513ed115ee146278dd21b5
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_27_output_depth.png
  "28":
    guide:
      file: middlebury-30/28/guide.png
      sha256: b198fa73e627681eaed271595ac67318e1d928417da7630c1a62ea6a574ba099
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_28_output_color.png
    truth:
      file: middlebury-30/28/truth.png
      sha256: b8a7376a8a76cb54ff4d5b8996c31a566e9e7f266f7a2f247242a03209eb02c8
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_28_output_depth.png
  "29":
    guide:
      file: middlebury-30/29/guide.png
      sha256: 6643051a05562a412668d1cc31b3e127fad4da593fcd1cab4fbf6cc53b96b79e
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_29_output_color.png
    truth:
      file: middlebury-30/29/truth.png
      sha256: c9d6c31a893d5f16402503784ec5f209844029d42b19b823ae479af26d626c3a
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_29_output_depth.png
  "30":
    guide:
      file: middlebury-30/30/guide.png
      sha256: a4f1388c53c9517d7f761698d4db9459d4d2839d7c5da7ea3fbf0fc43cf3b34b
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/RGB/Middlebury_30_output_color.png
    truth:
      file: middlebury-30/30/truth.png
      sha256: 9c974a2999995b7e793cd18fa08a501768ae06d888e9170a044aa962a3e97fe2
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Middlebury/Depth/Middlebury_30_output_depth.png

credit: Lu, Ren and Liu 2014, by way of Zhao et al.
holes: none
unit: {name: 8-bit levels}
scenes:
  "01":
    guide:
      file: lu/01/guide.png
      sha256: 941ddafeade1d844f8e6e43403e4f122b889ed1bfeff233575bfe1f396c43b33
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/RGB/RGBD_01_ouput_color.png
    truth:
      file: lu/01/truth.png
      sha256: 3ef7d5d6616c0e723585bbd412b99fb50994b43b2e105595f4075c02eb5d8e9f
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/Depth/RGBD_01_output_depth.png
  "02":
    guide:
      file: lu/02/guide.png
      sha256: d169a33d1b7bda85035fa5745441f626b0072ff6109a64c85b63e14b981302de
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/RGB/RGBD_02_ouput_color.png
    truth:
      file: lu/02/truth.png
      sha256: 529f701015b272996a28f45c0f90f2f7a81728c5f235471fd5a246a77a080472
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/Depth/RGBD_02_output_depth.png
  "03":
    guide:
      file: lu/03/guide.png
      sha256: e3679744c07e9d611aa065c87be80bbe8c6e7c6bf797c0773b66aa6f12f6dca7
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/RGB/RGBD_03_ouput_color.png
    truth:
      file: lu/03/truth.png
      sha256: 3678255a2100558f9b24fe8cb1b5d0339ed3f82ff36dbcace9805c5290315bbf
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/Depth/RGBD_03_output_depth.png
  "04":
    guide:
      file: lu/04/guide.png
      sha256: d5b05e15196382f33fe5ae3e1d66c68584c93e75a77d0c8609b6a74d82272d26
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/RGB/RGBD_04_ouput_color.png
    truth:
      file: lu/04/truth.png
      sha256: 189e021db61c3ca07af65d33a3cf1896eafbbe97a2f57f15aaa08fe97d2543d8
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/Depth/RGBD_04_output_depth.png
  "05":
    guide:
      file: lu/05/guide.png
      sha256: 701c43ac52939a8532ccc0e99cc37d07ffba12fc64b9d0783ddc82ee070f184e
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/RGB/RGBD_05_ouput_color.png
    truth:
      file: lu/05/truth.png
      sha256: bab7610ca6ef59b99340aed4e7a5c4adf59fe7ce5b44b981cb8feafd0f3584be
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/Depth/RGBD_05_output_depth.png
  "06":
    guide:
      file: lu/06/guide.png
      sha256: ca750b1c6b0659f1881ad900ed204df2bb03996976fa324e30135c3808fbff64
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/RGB/RGBD_06_ouput_color.png
    truth:
      file: lu/06/truth.png
      sha256: c58a584ae305a88a4a51bce0b6d8234b5f633465dbb4ac0d7cd6da3134fc9c88
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/Lu/Depth/RGBD_06_output_depth.png

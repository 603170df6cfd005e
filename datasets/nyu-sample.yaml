credit: Three frames of NYU Depth V2 (Silberman, Hoiem, Kohli and Fergus 2012), by way of Zhao et al.; not the NYUv2 benchmark
tuning_scenes: ["1000", "1001", "1002"]
border: 6
unit: {name: centimetres, scale: 100}
scenes:
  "1000":
    guide:
      file: nyu-sample/1000/guide.jpg
      sha256: 17335e5d4948a2b983ec3ab55e1bf2df9153bcfd57ab2d75f2dc666d2e8a3f2b
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/NYUDepthv2_Test/RGB/1000.jpg
    truth:
      file: nyu-sample/1000/truth.npy
      sha256: fc2249d429257fee4569a9c6f70d7dbc69a4dc6a59b67c68f2f09e4951ff13ee
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/NYUDepthv2_Test/Depth/1000.npy
  "1001":
    guide:
      file: nyu-sample/1001/guide.jpg
      sha256: 611cfba69371e7fdc90780abff48ef89c14781d537fecd433e9a7273b4072f05
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/NYUDepthv2_Test/RGB/1001.jpg
    truth:
      file: nyu-sample/1001/truth.npy
      sha256: f1afd512644513a0b919e46405ccc7a3240819f2740126b4c18fdced483a5d00
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/NYUDepthv2_Test/Depth/1001.npy
  "1002":
    guide:
      file: nyu-sample/1002/guide.jpg
      sha256: ef0603cb73347ba3c6c4ddd21a326787cb83f4b728c0e219b542d6245df074ee
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/NYUDepthv2_Test/RGB/1002.jpg
    truth:
      file: nyu-sample/1002/truth.npy
      sha256: 636add1bd8b90e60bb60f547ad46b3a5fd7c41666d1ba6cd04db2117e29a1547
      url: https://raw.githubusercontent.com/Zhaozixiang1228/GDSR-DCTNet/5243875223398fd7996bca2e54dc2792bb96862a/RawDatasets/NYUDepthv2_Test/Depth/1002.npy

credit: LIVE (Sheikh et al. 2005), by way of DnCNN's repository; licence not stated
# For scoring finished work.
scenes:
  bikes:
    truth:
      file: live1/bikes.bmp
      sha256: 92d6ced80de60248eb0248a9b37e35ab2fd1fa4516ba249b62fb53ee60b8ff16
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/bikes.bmp
  building2:
    truth:
      file: live1/building2.bmp
      sha256: 3ca0dd32d728dfcd7cbea9143c27bd61381012d59d120cfa52e8e708ca22ee02
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/building2.bmp
  buildings:
    truth:
      file: live1/buildings.bmp
      sha256: c293d6bd98f62101368cc0121f29565acf74bd9d8b8602359956d1c1a0eecdb9
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/buildings.bmp
  caps:
    truth:
      file: live1/caps.bmp
      sha256: 88efb8921d006e1fabf59fd10ab6368cd45e7dd967b92ecb8f5b9a463ba6696c
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/caps.bmp
  carnivaldolls:
    truth:
      file: live1/carnivaldolls.bmp
      sha256: 95987d74ee5538abbe4f9a35b37830f2f05af22f3282c3fb04e8f4d56850a0a3
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/carnivaldolls.bmp
  cemetry:
    truth:
      file: live1/cemetry.bmp
      sha256: 1ad007fbd104dc2aeca51f90795b548c4e3b8c98b896ed34ed9838639f8389f2
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/cemetry.bmp
  churchandcapitol:
    truth:
      file: live1/churchandcapitol.bmp
      sha256: 2acbb0f4b0e6f3d03441dc35959283c31a02f6e63bd94c8ca3495cb8825fff66
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/churchandcapitol.bmp
  coinsinfountain:
    truth:
      file: live1/coinsinfountain.bmp
      sha256: ced9f8a400759a929d69e6122c48097219489a861f59af711ebe82f826d7ff97
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/coinsinfountain.bmp
  dancers:
    truth:
      file: live1/dancers.bmp
      sha256: a35a3df3d98d898144ebb0fbd644c3f8ae014ac51bc56aceba095020a56dec3e
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/dancers.bmp
  flowersonih35:
    truth:
      file: live1/flowersonih35.bmp
      sha256: f8620527d5ef1824f8a3e01db5d1759a07c7c23781682557d85898bcbf915228
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/flowersonih35.bmp
  house:
    truth:
      file: live1/house.bmp
      sha256: 995fe5b23e89bd11ce23e2481ca1169766d25e6313887c52fd16b68611419593
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/house.bmp
  lighthouse2:
    truth:
      file: live1/lighthouse2.bmp
      sha256: ee3f2408a34a66d32b17f7802f90ef76b17734f296a050e7e8bb59013d8dc1b0
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/lighthouse2.bmp
  lighthouse3:
    truth:
      file: live1/lighthouse3.bmp
      sha256: 24ef4098a87a1593f21db49efe822307fe9f245055831bb8f6e53550f872ecf3
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/lighthouse3.bmp
  manfishing:
    truth:
      file: live1/manfishing.bmp
      sha256: f198fbbf7a5c480e890c6f4c5e7a3e647b5468e91d84dc6b8af11b0c9be95b59
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/manfishing.bmp
  monarch:
    truth:
      file: live1/monarch.bmp
      sha256: 174ef56bab333846b511eb60d85be4edd6696271c59a3f80edcb143400827054
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/monarch.bmp
  ocean:
    truth:
      file: live1/ocean.bmp
      sha256: 0aeeb0b51556bdde39b25d60cdeb018822225c8291217dcd6c3513ced4d517a2
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/ocean.bmp
  paintedhouse:
    truth:
      file: live1/paintedhouse.bmp
      sha256: 9cb3871991e57c0f1a0ca9c1f17dee63fae171881a567ac939c7f349dc8f444d
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/paintedhouse.bmp
  parrots:
    truth:
      file: live1/parrots.bmp
      sha256: cd937638172d30aeec3c1159ee4eef466c1aea04b92edf45325514ef3bf3cc8a
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/parrots.bmp
  plane:
    truth:
      file: live1/plane.bmp
      sha256: a749ebc8d35d0cfbbc623fa2aec4cd408e7ccda064a0fea3c1a914591ca7f83a
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/plane.bmp
  rapids:
    truth:
      file: live1/rapids.bmp
      sha256: 14da8e1ffc9c3d9e5820242659d7d636f085cd43915cf2683f0a33fdd4f0ed22
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/rapids.bmp
  sailing1:
    truth:
      file: live1/sailing1.bmp
      sha256: e1a601fc2edd88edb9ca202e596185342f768edf7f36cdd222c1e50f77f8172f
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/sailing1.bmp
  sailing2:
    truth:
      file: live1/sailing2.bmp
      sha256: 0fdf611968983d5f3bdc73b63c19723f8a8c84b2146e99841f69e0369e5ad86c
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/sailing2.bmp
  sailing3:
    truth:
      file: live1/sailing3.bmp
      sha256: 87343de0103dc45bab354af9d299888548698f31b10824230d98e5386ddb335b
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/sailing3.bmp
  sailing4:
    truth:
      file: live1/sailing4.bmp
      sha256: 1bcbcc7b43cb3c1d528a3d75f24bd3e510091e6051cd466d703f37178f322e34
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/sailing4.bmp
  statue:
    truth:
      file: live1/statue.bmp
      sha256: 0f41d1a48abd4abd16261327c223f0dec82f67ac865a4c783d29f766cf316d6e
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/statue.bmp
  stream:
    truth:
      file: live1/stream.bmp
      sha256: 7499bcad06c016f0dbbd291f3e98ec09c699808c0dacfeb200589cb6eac61cd2
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/stream.bmp
  studentsculpture:
    truth:
      file: live1/studentsculpture.bmp
      sha256: af0c90bcee06be5d2042de1f445cf4b828eb9db6eb0c70fb0af6528f332f8465
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/studentsculpture.bmp
  woman:
    truth:
      file: live1/woman.bmp
      sha256: 9b7fb5ea1a3caeac575099749d4d59d95d3d9316e3cc71ef4466f437f7c409ad
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/woman.bmp
  womanhat:
    truth:
      file: live1/womanhat.bmp
      sha256: dfe5fd4bb13ecad668399f87efb7c287526957181c7eab44877b02510a54f10f
      url: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/LIVE1/womanhat.bmp

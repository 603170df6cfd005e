credit: Middlebury 2014 (Scharstein et al.) at a quarter of its size, from a third party's copy
# artl is Art, and teddy is 27 of middlebury-30. The other nine are for scoring finished work.
tuning_scenes: [artl, motorcycle, teddy]
# The truth is disparity in pixels, and infinite where it is unknown.
holes: none
scenes:
  adirondack:
    camera:
      file: middlebury-2014/adirondack/calib.txt
      sha256: 68f514e82b3625dacbf28f116caaa240a9917be015a6ffd92cb3ca3ca7ff4a2c
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Adirondack/calib.txt
    guide:
      file: middlebury-2014/adirondack/guide.png
      sha256: edf9ae03c0bd3251a0d2a6e66a9cd570abad3472c3b5f6c3730becaf7176d896
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Adirondack/im0.png
    right:
      file: middlebury-2014/adirondack/right.png
      sha256: 13a9c20682787006b6b9afc9203e0fa8f178c3e85e0d066a835a79181c1410f5
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Adirondack/im1.png
    truth:
      file: middlebury-2014/adirondack/truth.pfm
      sha256: 265ee6a413c3335a821f9885f406de1a227158dd0ef9f970d247e5efdec296d6
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Adirondack/disp0GT.pfm
  artl:
    camera:
      file: middlebury-2014/artl/calib.txt
      sha256: 8e2c722a89ed0787c3ceb7549440e805d696348d09793555df3dd1faf77faae7
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/ArtL/calib.txt
    guide:
      file: middlebury-2014/artl/guide.png
      sha256: a29a9a9289bbc6428342b6a7d0b5141efcb6dd5a0cb88cae618d80f1e088f9cc
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/ArtL/im0.png
    right:
      file: middlebury-2014/artl/right.png
      sha256: b12a0833a4591ff775dd548f14af2a7e8d569084f25e8ec2ab913b84fc85237c
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/ArtL/im1.png
    truth:
      file: middlebury-2014/artl/truth.pfm
      sha256: e0bb550d8cd4d2570413dfe74495f1d43a05026796ca4e1c4b65f195b3bad861
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/ArtL/disp0GT.pfm
  jadeplant:
    camera:
      file: middlebury-2014/jadeplant/calib.txt
      sha256: 74058157632b8f85a8f99013a8c6577215e5cb42777917362848dcc0be262fce
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Jadeplant/calib.txt
    guide:
      file: middlebury-2014/jadeplant/guide.png
      sha256: f8248440b1c3421e01343983a0724db70e64af32235e9d145d1c808615417a76
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Jadeplant/im0.png
    right:
      file: middlebury-2014/jadeplant/right.png
      sha256: 2d7691f7c177cbdf6728f1ddfacde845a2e4b24692f0b92d243dcd59d621f9f9
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Jadeplant/im1.png
    truth:
      file: middlebury-2014/jadeplant/truth.pfm
      sha256: 0228d78b98a2736c89e6620388b83e5a16d85d7bb64b22591a50e5edcd48d310
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Jadeplant/disp0GT.pfm
  motorcycle:
    camera:
      file: middlebury-2014/motorcycle/calib.txt
      sha256: a8d86012777394a1cd95a24a0ce95398462f4f0ae55034f11a52b9565421d30b
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Motorcycle/calib.txt
    guide:
      file: middlebury-2014/motorcycle/guide.png
      sha256: a7b3988b02447c190309b0503da3db036d0c6c0380c3b9b6acda3d66594f5312
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Motorcycle/im0.png
    right:
      file: middlebury-2014/motorcycle/right.png
      sha256: 9bb3c7fa53a27f003223b2fc504f86e1647f70cb2d25f3baedf3127957934a87
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Motorcycle/im1.png
    truth:
      file: middlebury-2014/motorcycle/truth.pfm
      sha256: b7c4557ec53314d97643f3e3f7c4098eb992aaab193937e03a7759b42dfa6f11
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Motorcycle/disp0GT.pfm
  piano:
    camera:
      file: middlebury-2014/piano/calib.txt
      sha256: 9ff4c74835a224dda5f67752363eda6bd48315e31af14f29832a534e90dbc966
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Piano/calib.txt
    guide:
      file: middlebury-2014/piano/guide.png
      sha256: 22dee69c42fb2e7bab34415cfda2aa20b88032b6449a043ae793b5a7438e4c5d
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Piano/im0.png
    right:
      file: middlebury-2014/piano/right.png
      sha256: fb8f47fb73d49bf5f8c3447c697b175286870860f77d57404b13b59f174dca68
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Piano/im1.png
    truth:
      file: middlebury-2014/piano/truth.pfm
      sha256: eef5202a45a5cfd5fe016e97bd40cb30ac0be7832fab8d9c885c07d409994461
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Piano/disp0GT.pfm
  pipes:
    camera:
      file: middlebury-2014/pipes/calib.txt
      sha256: 7fbb1cea6f617963f6d363160f8c0be7d197862ac783126a11481925a10ed16d
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Pipes/calib.txt
    guide:
      file: middlebury-2014/pipes/guide.png
      sha256: e891bc253b5a73a3c258fa571ef302f1f531ffcd59b505f7aa5760168a51fde1
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Pipes/im0.png
    right:
      file: middlebury-2014/pipes/right.png
      sha256: 26db33f99f5d448fd623bd5d6d61ac57c07a07b9ebad9d9aaf0bd2aa77ec8d4d
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Pipes/im1.png
    truth:
      file: middlebury-2014/pipes/truth.pfm
      sha256: 7c0fd88e4821cce0544d51c6c9925d0a73a558226289af27997572ca9fcd361b
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Pipes/disp0GT.pfm
  playroom:
    camera:
      file: middlebury-2014/playroom/calib.txt
      sha256: 12e47f2c198f6a02161fd3d8568ee0d3f35739ed57cae99220fd489ef60a911f
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Playroom/calib.txt
    guide:
      file: middlebury-2014/playroom/guide.png
      sha256: 8063ce1fef9c5cc36c9c61f3f22dee26e7287af9044df6fb0bfa6d4b3fde9d1e
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Playroom/im0.png
    right:
      file: middlebury-2014/playroom/right.png
      sha256: 54503fdcf6bc7f2af228756f6c6e35570e6f3003763c799aa9ddbdd34c9b1c0c
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Playroom/im1.png
    truth:
      file: middlebury-2014/playroom/truth.pfm
      sha256: 8e39ebb0f392ca9c5a98638f71ab355a7b7eaea3a9a7c21d32e00e2d9e4165c9
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Playroom/disp0GT.pfm
  playtable:
    camera:
      file: middlebury-2014/playtable/calib.txt
      sha256: 320b2c287e694bb7b4a53565df66e8d02e678acae64ea4a6dbdc18e8f2af9f5d
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Playtable/calib.txt
    guide:
      file: middlebury-2014/playtable/guide.png
      sha256: 81f7e1c5ab1543d038fa5907f0572c02cff23d6c061773f20da8918baeff6deb
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Playtable/im0.png
    right:
      file: middlebury-2014/playtable/right.png
      sha256: bb355856d6f2056be9368d941968dbdb0dd84e3e5c79298acd4cec89d59add29
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Playtable/im1.png
    truth:
      file: middlebury-2014/playtable/truth.pfm
      sha256: d0cc802ecdbdbf56a1356087b5d963c771176ebbcaa20e8cbe023befa7e95e80
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Playtable/disp0GT.pfm
  recycle:
    camera:
      file: middlebury-2014/recycle/calib.txt
      sha256: e3cc5941543690845f3b30675b4f54fa726236cdf083f11981d8dd9cbb913f6e
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Recycle/calib.txt
    guide:
      file: middlebury-2014/recycle/guide.png
      sha256: 63076e5c00650431e0d1e0ff6765f7f7f4be3e85966e9e09a111e68e2f2fc6fd
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Recycle/im0.png
    right:
      file: middlebury-2014/recycle/right.png
      sha256: e75e3fcdf19b13b02ad3278d40e42e4e6800be2b9dbd69a03ab3f498cc44baec
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Recycle/im1.png
    truth:
      file: middlebury-2014/recycle/truth.pfm
      sha256: cf755541547336db621fa073925e01ad8baec931ff44995ac19d0081a4effd16
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Recycle/disp0GT.pfm
  shelves:
    camera:
      file: middlebury-2014/shelves/calib.txt
      sha256: 2afae460a210e21bc1170000527eec9990c8d8239922fe5318a8fb2e80351384
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Shelves/calib.txt
    guide:
      file: middlebury-2014/shelves/guide.png
      sha256: ec20b8b4f1334d5a7167fe214ca32207b3cf5a490e0a68c92ee4672225e521f5
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Shelves/im0.png
    right:
      file: middlebury-2014/shelves/right.png
      sha256: 76095d15bb1173334d6cd4374cf54cf195033ae68a453392b0717d79b50cfd77
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Shelves/im1.png
    truth:
      file: middlebury-2014/shelves/truth.pfm
      sha256: afec37afab28de8542cf5dc14611210ff920c40a0a0f409ecdcc40ae77205ae5
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Shelves/disp0GT.pfm
  teddy:
    camera:
      file: middlebury-2014/teddy/calib.txt
      sha256: 0b5f0a0deb757ac69e8909e9b52b6ef75c7808487b764a4ed869c285b1ecf9a1
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Teddy/calib.txt
    guide:
      file: middlebury-2014/teddy/guide.png
      sha256: 0620f5cb513ca67aaaf3702c0b1e261641d67171ad56fa0934ca4cede638b023
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Teddy/im0.png
    right:
      file: middlebury-2014/teddy/right.png
      sha256: 2c377edb3c2144f32c56c4c969ec5dcb6b6bf02db9c95e21d24e70ac5fe6b350
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Teddy/im1.png
    truth:
      file: middlebury-2014/teddy/truth.pfm
      sha256: 895744a0bed14c428b98a8aeba63053f4b52279ba8284ecf9d15fa045444217e
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Teddy/disp0GT.pfm
  vintage:
    camera:
      file: middlebury-2014/vintage/calib.txt
      sha256: 9147cfa222c90255d8a9c74f7b3d883ec1aec4b7a95d46eefe40f60d0af5062d
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Vintage/calib.txt
    guide:
      file: middlebury-2014/vintage/guide.png
      sha256: 7042ff4a715e683ee57a7cf42caec57121a0fab68f86440f2014b5c8685864c5
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Vintage/im0.png
    right:
      file: middlebury-2014/vintage/right.png
      sha256: faeed68e7ecf395702b6bc99094d42a4db4163d0b7a77dbcbb1452c9cdff8b7d
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3/trainingQ/Vintage/im1.png
    truth:
      file: middlebury-2014/vintage/truth.pfm
      sha256: 203b5ffd69a7d997e6666dd03dd91d9df8f0af20e85c44559d96ea8043cebf91
      url: https://raw.githubusercontent.com/Homay0118/DDL_demo/69cc478b5634234646a1c06ec674be84e130493c/MiddEval3GT/trainingQ/Vintage/disp0GT.pfm

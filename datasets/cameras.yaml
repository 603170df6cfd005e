credit: bottles and table from ClearGrasp (Sajjan et al. 2020), the rest from LingBot-Depth's examples (Robbyant), both Apache-2.0
degradation: a depth camera's own frames, registered to their pictures
tuning_scenes: [bottles, corridor, shelves]
# Model-labelled rectangles on flat surfaces: left, top, right, bottom; the last two are exclusive.
flat:
  bottles: {table: [100, 520, 600, 700], wall: [100, 10, 1200, 120]}
  bowls: {floor: [40, 300, 600, 460], wall: [310, 20, 610, 160]}
  corridor: {floor: [190, 330, 480, 470], wall: [540, 100, 630, 310]}
  table: {table: [800, 450, 1250, 700]}
# PNG files hold millimetres, and EXR files metres.
scenes:
  bottles:
    camera:
      file: cameras/bottles/camera.yaml
      sha256: 844bcf80a0267bb3d21e573696964dd1a0460e1e16778b3e41a1d4aa9f29e871
      url: https://raw.githubusercontent.com/Shreeyak/cleargrasp/0688647e49380139e440bacbe8562132bb2afbd7/data/sample_dataset/real-val/d435/camera_intrinsics.yaml
    guide:
      file: cameras/bottles/guide.jpg
      sha256: 1f7ef61ec3a97f274034029adacc18125c109f6323a47c0935968716e86ab510
      url: https://raw.githubusercontent.com/Shreeyak/cleargrasp/0688647e49380139e440bacbe8562132bb2afbd7/data/sample_dataset/real-val/d435/000000080-opaque-rgb-img.jpg
    input:
      file: cameras/bottles/input.exr
      sha256: 6ca41f4b2819811bc6d8ad834aae2665740d5e0d60fb7d3ae72809e94de0b242
      url: https://raw.githubusercontent.com/Shreeyak/cleargrasp/0688647e49380139e440bacbe8562132bb2afbd7/data/sample_dataset/real-val/d435/000000080-opaque-depth-img.exr
  bowls:
    camera:
      file: cameras/bowls/camera.txt
      sha256: 599fd7617e1225e289fdbc4dec835d55ccb6577b83953b02ce89a53f3bf237d5
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/2/intrinsics.txt
    guide:
      file: cameras/bowls/guide.png
      sha256: 805119bb2fed22ee481b80c7315b37b65f9063374db9d5c4f897dd3151e5b501
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/2/rgb.png
    input:
      file: cameras/bowls/input.png
      sha256: e17f5db495253601f002a26703a28ecee01397fc1bd10a9b24f31e1fc4c402fd
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/2/raw_depth.png
  corridor:
    camera:
      file: cameras/corridor/camera.txt
      sha256: 599fd7617e1225e289fdbc4dec835d55ccb6577b83953b02ce89a53f3bf237d5
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/0/intrinsics.txt
    guide:
      file: cameras/corridor/guide.png
      sha256: ca9885351c5ec4df2a3d8dd46fde15851bead31746d632d3d54334ed9fca10cd
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/0/rgb.png
    input:
      file: cameras/corridor/input.png
      sha256: cdd19fa8ff03737f1a498a3596d0fa4f9337047b082c722e9bdc3e7ca1dfde33
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/0/raw_depth.png
  shelves:
    camera:
      file: cameras/shelves/camera.txt
      sha256: 76b62be8b9969ed3787630ce12e6667e0e13811b8484e2b9b69936928d31bd0f
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/1/intrinsics.txt
    guide:
      file: cameras/shelves/guide.jpg
      sha256: 507c1818fca7f5a0270d146006e87744f084200447c9f5a7803b5352804733e8
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/1/rgb.jpg
    input:
      file: cameras/shelves/input.png
      sha256: 1ff88d57f9b1c5a6b1e7b8b5b1909bb9d7782094bdf1e86b7d2b4120cfd8ca8f
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/1/raw_depth.png
  table:
    camera:
      file: cameras/table/camera.yaml
      sha256: 844bcf80a0267bb3d21e573696964dd1a0460e1e16778b3e41a1d4aa9f29e871
      url: https://raw.githubusercontent.com/Shreeyak/cleargrasp/0688647e49380139e440bacbe8562132bb2afbd7/data/sample_dataset/real-val/d435/camera_intrinsics.yaml
    guide:
      file: cameras/table/guide.jpg
      sha256: 3f8e77c5907252231c6d6845fa705efa1de3a968cf4686879097235996e56986
      url: https://raw.githubusercontent.com/Shreeyak/cleargrasp/0688647e49380139e440bacbe8562132bb2afbd7/data/sample_dataset/real-val/d435/000000153-opaque-rgb-img.jpg
    input:
      file: cameras/table/input.exr
      sha256: 36f1acf2ec896b8d3393ecca300cca011217377865483ec2e37f26d649ca598d
      url: https://raw.githubusercontent.com/Shreeyak/cleargrasp/0688647e49380139e440bacbe8562132bb2afbd7/data/sample_dataset/real-val/d435/000000153-opaque-depth-img.exr
  vase:
    camera:
      file: cameras/vase/camera.txt
      sha256: 76b62be8b9969ed3787630ce12e6667e0e13811b8484e2b9b69936928d31bd0f
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/6/intrinsics.txt
    guide:
      file: cameras/vase/guide.jpg
      sha256: bb3958d5aec29adc8e35abe0980644e71bda48f06bbcddaf91b9957bcfbc1768
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/6/rgb.jpg
    input:
      file: cameras/vase/input.png
      sha256: 2a3871bfea86149baf60e658473a90889802195dcd88bbb0c048dc8e89a5f3c1
      url: https://raw.githubusercontent.com/Robbyant/lingbot-depth/47764da50dd169f16e27ffabe2a5132c5fef1e7c/examples/6/raw_depth.png

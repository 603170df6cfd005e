title: Guided denoising on real flash pairs
description: >-
  The customary test. plus-pictures reads the noise from each picture. The others were tuned for each
  noise on flash-rooms, and are told which it is.
task: denoise
datasets:
  - {source: flash-pairs, crop: 256, degrade: {noise: [2, 10, 25, 50], seed: 1}}
methods:
  - {method: guided, tuned: guided-flash}
  - {method: scale-map, tuned: scale-map-flash}
  - {method: rgif, tuned: rgif-flash}
  - plus-pictures
tables:
  - {name: psnr, title: PSNR on flash-pairs, metric: psnr, columns: noise}
  - name: network
    title: PSNR on flash-pairs, beside a trained network
    metric: psnr
    columns: noise
    where: {noise: [25, 50], method: plus-pictures}
    published:
      - {label: CU-Net, mark: "its authors' program", values: [33.0, 28.6], source: "Deng and Dragotti 2020, with their weights for each noise, run outside this harness", protocol: this one}
  - {name: ssim, title: SSIM on flash-pairs, metric: ssim, columns: noise}
panels:
  - {name: example, title: A flash pair under noise of 25, where: {scene: "01", noise: 25}, columns: [input, guide, truth, guided, rgif, plus-pictures]}

title: JPEG restoration on photographs
description: >-
  The customary test, on luma. Methods get the decoded pixels alone. The rivals
  are those of the paper's experiment on clip art, and are not made for photographs.
task: dejpeg
datasets:
  - {source: live1, luma: true, degrade: {quality: [10, 30, 75, 90]}}
methods:
  - {method: l0, tuned: l0-pictures}
  - {method: weighted-median, tuned: weighted-median-pictures}
  - rgif
  - plus-pictures
tables:
  - {name: gain, title: Gain in PSNR over the JPEG on the luma of live1, metric: psnr_gain, columns: quality}
  - name: networks
    title: PSNR on the luma of live1, beside trained networks
    metric: psnr
    columns: quality
    where: {quality: [10, 30], method: plus-pictures}
    published:
      - {label: AR-CNN, values: [28.96, 32.67], source: &source "Zhang et al., github.com/cszn/DnCNN/blob/0423e89/README.md", protocol: this one}
      - {label: DnCNN-3, values: [29.19, 32.98], source: *source, protocol: this one}

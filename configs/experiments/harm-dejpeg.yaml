title: The default of dejpeg against its input
description: Both methods run with no flags, and a figure above 0 is a gain. plus-pictures was tuned on these datasets.
task: dejpeg
datasets:
  - {label: clip art, source: synthetic, count: 24, size: [128, 96], degrade: &jpeg {quality: [10, 20, 40, 70, 90, 98]}}
  - {label: photographs, source: middlebury-30, scenes: &some ["01", "10", "16", "24", "30"], photographs: true, crop: 256, degrade: *jpeg}
  - {label: "photographs, small", source: middlebury-30, scenes: *some, photographs: true, crop: 32, degrade: *jpeg}
methods: [rgif, plus-pictures]
tables:
  - {name: gain, title: Gain in PSNR over the JPEG, metric: psnr_gain, untuned: false, rows: [dataset, method], columns: quality}

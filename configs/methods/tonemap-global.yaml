reinhard-retuned:
  - {task: tonemap, set: {gamma: 2.073}, origin: 'tuned for psnr by tonemap-global.yaml'}

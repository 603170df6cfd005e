# Three of the rules of release 1.0, which every later release must load.
close_percent: 5
claims:
  - claim: RGIF copies less of the guide's texture than JBU, WLS and the AR model at 8x.
    experiment: upsampling
    where: {factor: 8}
    metric: mae_texture
    subject: rgif
    beats: [jbu, wls, ar]
    seeds: seeds
  - claim: The iteration descends the energy for a wide range of alpha.
    experiment: convergence
    metric: energy_rise
    subject: rgif
    at_most: 0.001
    each: alpha
  - claim: With shadows in the guide, RGIF denoises better than the guided filter and the scale map.
    experiment: denoise
    where: {dataset: shadows in the guide}
    metric: psnr
    subject: rgif, tuned
    beats: [guided, scale-map]
    by: 0

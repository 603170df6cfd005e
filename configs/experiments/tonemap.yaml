title: Tone mapping, measured
description: Synthetic pictures whose truth is known. The rivals and "rgif, tuned" were tuned on other seeds for halos, and Reinhard for PSNR.
task: tonemap
datasets:
  - {source: synthetic, scenes: [1, 2, 3, 4], size: [480, 256]}
methods:
  - {method: l0, tuned: l0-retuned}
  - {method: reinhard, tuned: reinhard-retuned}
  - {method: farbman, tuned: farbman-retuned}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: tonemap}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-retuned, set: {preset: tonemap}}
  - {method: rgif, label: "rgif, for reversals", tuned: claims-reversals}
tables:
  - {name: quality, title: Tone mapping on synthetic pictures, metric: [psnr, halo, reversal, detail_gain]}
panels:
  - name: example
    title: Tone mapping on a synthetic picture
    where: {scene: 1}
    columns: [input, truth, l0, reinhard, farbman, "rgif, paper's parameters", rgif, "rgif, tuned"]
    zoom: {1: [0.5, 0.5, 0.2]}

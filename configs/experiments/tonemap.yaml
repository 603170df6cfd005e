title: Tone mapping, measured
description: >-
  Generated pictures. The rivals were tuned on other pictures for halos, starting from
  "default", and "rgif, tuned" from the paper's parameters. Reinhard was tuned for PSNR.
task: tonemap
datasets:
  - {source: synthetic, count: 24, size: [480, 64]}
methods:
  - {method: l0, label: "l0, default"}
  - {method: l0, tuned: l0-pictures}
  - {method: reinhard, tuned: reinhard-retuned}
  - {method: farbman, label: "farbman, default"}
  - {method: farbman, tuned: farbman-pictures}
  - {method: rgif, label: "rgif, paper's parameters", set: {preset: tonemap}}
  - rgif
  - {method: rgif, label: "rgif, tuned", tuned: rgif-pictures}
  - {method: rgif, label: "rgif, for reversals", tuned: rgif-reversals}
tables:
  - {name: quality, title: Tone mapping on synthetic pictures, metric: [psnr, halo, reversal, detail_gain]}
panels:
  - name: example
    title: Tone mapping on a synthetic picture
    where: {scene: varied-1}
    columns: [input, truth, l0, reinhard, farbman, "rgif, paper's parameters", rgif, "rgif, tuned"]
    per_row: 2

title: "Figure 14. Tone mapping"
note: >-
  Customary pictures stand in for the paper's, and (a) is a plain exposure of each. (b), (d) and (e) share
  one way of joining their layers. The 2005 operator of Reinhard and Devlin stands in for that of 2002.
experiments:
  radiance:
    task: tonemap
    datasets: [{source: hdr, scenes: [belgium, doll]}]
    methods: [l0, reinhard, farbman, {method: rgif, set: {preset: tonemap}}]
views:
  - {where: {scene: belgium}, zoom: [0.45, 0.45, 0.25]}
  - {where: {scene: doll}, zoom: [0.55, 0.35, 0.3]}
rows:
  - - {label: Input, show: input}
    - {label: L0 smoothing, method: l0}
    - {label: Reinhard, method: reinhard}
    - {label: WLS, method: farbman}
    - {label: Ours, method: rgif}

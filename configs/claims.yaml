# The paper's testable claims, in our words. docs/experiments.md explains the rules' keys.
# A gain within `close_percent` of its margin is a close call, and is shown with its spread.
close_percent: 5
claims:
  - claim: RGIF upsamples depth more accurately than NLM-WLS and the AR model.
    experiment: upsampling
    metric: mae
    subject: rgif
    beats: [nlm-wls, ar]
    each: factor
    seeds: seeds
  - claim: RGIF keeps depth edges sharper than JBU, WLS and the AR model at 8x.
    experiment: upsampling
    where: {factor: 8}
    metric: mae_edges
    subject: rgif
    beats: [jbu, wls, ar]
    seeds: seeds
  - claim: RGIF copies less of the guide's texture than JBU, WLS and the AR model at 8x.
    experiment: upsampling
    where: {factor: 8}
    metric: mae_texture
    subject: rgif
    beats: [jbu, wls, ar]
    seeds: seeds
  - claim: RGIF clearly improves on its authors' earlier method, RGDR, as they published its results.
    experiment: upsampling
    metric: mae_rounded
    subject: rgif
    beats: ["rgdr, published images"]
    by_percent: 2
    each: factor
  - claim: RGIF clearly beats RGDR, and BM3D followed by RGDR, in the comparison of data terms.
    experiment: ablation
    metric: mae
    subject: rgif
    beats: [rgdr, bm3d-rgdr]
    by_percent: 2
    each: factor
    seeds: seeds
  - claim: Inside RGIF, the robust pixel-to-patch data term clearly beats a pixel-to-pixel L2 term.
    experiment: ablation
    metric: mae
    subject: patch, robust
    beats: ["pixel, L2"]
    by_percent: 2
    each: factor
    seeds: seeds
  - claim: The robust norm keeps a patch data term from blurring edges.
    experiment: ablation
    metric: mae_edges
    subject: patch, robust
    beats: ["patch, L2"]
    by_percent: 2
    each: factor
    seeds: seeds
  - claim: The robust patch term is the better choice under heavy noise.
    experiment: ablation-noise
    where: {noise: [5, 10]}
    metric: mae
    subject: patch, robust
    beats: ["pixel, L2"]
    each: noise
  - claim: Adapting the bandwidth clearly lowers the error.
    experiment: bandwidth
    metric: mae
    subject: adaptive
    beats: ["rgif, fixed lambda"]
    by_percent: 2
    each: factor
    seeds: seeds
  - claim: Adapting the bandwidth preserves depth edges and small structures at large factors.
    experiment: bandwidth
    where: {factor: [8, 16]}
    metric: mae_edges
    subject: adaptive
    beats: ["rgif, fixed lambda"]
    each: factor
    seeds: seeds
  - claim: The bandwidth update works as printed.
    experiment: bandwidth
    metric: mae
    subject: printed
    beats: ["rgif, fixed lambda"]
    each: factor
  - claim: The iteration descends the energy for a wide range of alpha.
    experiment: convergence
    metric: energy_rise
    subject: rgif
    at_most: 0.001
    each: alpha
  - claim: The upsampling error settles near its lowest value for a wide range of alpha.
    experiment: convergence
    metric: rebound
    subject: rgif
    at_most: 5
    each: alpha
  - claim: Texture smoothing converges, to a change of a tenth of a grey level, for a wide range of alpha.
    experiment: convergence-texture
    metric: final_change
    subject: rgif
    at_most: 0.1
    each: alpha
  - claim: Preconditioned conjugate gradients solve the system far faster than a direct solver.
    experiment: solvers
    metric: seconds
    subject: pcg
    beats: [cholmod]
    by_percent: 50
    each: crop
  - claim: RGIF smooths heavy noise and keeps edges better than the bilateral filter, the guided filter and WLS.
    experiment: noise-illustration
    metric: psnr
    subject: rgif, tuned
    beats: [bilateral, guided, farbman]
    by: 0
  - claim: With shadows in the guide, RGIF denoises better than the guided filter and the scale map.
    experiment: denoise
    where: {dataset: shadows in the guide}
    metric: psnr
    subject: rgif, tuned
    beats: [guided, scale-map]
    by: 0
  - claim: In detail enhancement, RGIF reverses gradients less than adaptive manifolds.
    experiment: enhance
    metric: reversal
    subject: rgif, tuned
    beats: [adaptive-manifolds]
  - claim: With the paper's parameters, detail enhancement has no gradient reversals to speak of.
    experiment: enhance
    metric: reversal
    subject: rgif, paper's parameters
    at_most: 2
  - claim: With the paper's parameters, detail enhancement has no halos to speak of.
    experiment: enhance
    metric: halo
    subject: rgif, paper's parameters
    at_most: 2
  - claim: In tone mapping, RGIF has smaller halos than L0 smoothing and WLS.
    experiment: tonemap
    metric: halo
    subject: rgif, tuned
    beats: [l0, farbman]
  - claim: With the paper's parameters, tone mapping has no gradient reversals to speak of.
    experiment: tonemap
    metric: reversal
    subject: rgif, paper's parameters
    at_most: 2
  - claim: RGIF separates structure from texture better than rolling guidance and RTV.
    experiment: detexture
    metric: psnr
    subject: rgif, tuned
    beats: [rolling-guidance, rtv]
    by: 0
  - claim: Texture smoothing needs both the patch data term and the guide weight.
    experiment: detexture
    metric: psnr
    subject: rgif, paper's parameters
    beats: ["paper's, RGDR's data term", "paper's, no guide weight"]
    by: 0
  - claim: RGIF removes JPEG artefacts from clip art better than L0 smoothing and the weighted median.
    experiment: dejpeg
    metric: psnr
    subject: rgif, tuned
    beats: [l0, weighted-median]
    by: 0
    each: quality

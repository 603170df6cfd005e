# The paper's testable claims, in our words. docs/paper.md explains the rules' keys.
# `published` and `retuned` each add to their claim's keys, or replace them.
#
# No real difference is 3% of an error. For PSNR that is 0.25 dB. For halos and reversals it is 0.2
# points, a tenth of the amount that is none to speak of.
title: The paper's claims, measured
confidence: 95
claims:
  - claim: RGIF upsamples depth more accurately than NLM-WLS and the AR model.
    <<: &depth {metric: mae, by_percent: 0, each: factor, pool: {}}
    published: {experiment: &wide [upsampling, depth-published], subject: "rgif, as published", beats: [nlm-wls, ar]}
    retuned:
      <<: &retuned {experiment: depth-retuned, pool: &whole {dataset: [middlebury-30, lu, middlebury-2014]}}
      subject: rgif, retuned
      beats: ["nlm-wls, retuned", "ar, retuned"]
  - claim: RGIF keeps depth edges sharper than JBU, WLS and the AR model at 8x.
    <<: &at_8x {experiment: depth-8x, where: {factor: 8}, by_percent: 0, pool: {}}
    metric: mae_edges
    published: &published_8x
      experiment: *wide
      subject: rgif, as published
      beats: [jbu, wls, ar]
      note: The rivals have the parameters that were tuned for their MAE.
    retuned: {pool: *whole, subject: "rgif, for edges", beats: ["jbu, for edges", "wls, for edges", "ar, for edges"]}
  - claim: RGIF copies less of the guide's texture than JBU, WLS and the AR model at 8x.
    <<: *at_8x
    metric: mae_texture
    published: *published_8x
    retuned: {pool: *whole, subject: "rgif, for texture", beats: ["jbu, for texture", "wls, for texture", "ar, for texture"]}
  - claim: RGIF clearly improves on its authors' earlier method, RGDR, as they published its results.
    experiment: upsampling
    metric: mae_rounded
    beats: ["rgdr, published images"]
    by_percent: 2
    each: factor
    published: {subject: "rgif, as published", note: Those results exist for the paper's six scenes alone.}
    retuned: {subject: "rgif, retuned", note: "RGIF was retuned on two of these scenes, and published images cannot be."}
  - claim: RGIF clearly beats RGDR, and BM3D followed by RGDR, in the comparison of data terms.
    <<: *depth
    by_percent: 2
    published: {experiment: [ablation, depth-published], subject: "rgif, as published", beats: [rgdr, bm3d-rgdr]}
    retuned: {<<: *retuned, subject: "rgif, retuned", beats: ["rgdr, retuned", "bm3d-rgdr, retuned"]}
  - claim: Inside RGIF, the robust pixel-to-patch data term clearly beats a pixel-to-pixel L2 term.
    <<: *depth
    by_percent: 2
    published:
      experiment: &terms [upsampling, ablation, depth-published]
      subject: rgif, fixed lambda
      beats: ["pixel, L2, as published"]
      note: &one_alpha Both have the paper's alpha, which gives a one-pixel data term far too little weight.
    retuned: {<<: *retuned, subject: "fixed lambda, retuned", beats: ["pixel, L2, retuned"]}
  - claim: The robust norm keeps a patch data term from blurring edges.
    <<: *depth
    metric: mae_edges
    by_percent: 2
    published: {experiment: *terms, subject: "rgif, fixed lambda", beats: ["patch, L2, as published"]}
    retuned: {<<: *retuned, subject: "fixed lambda, for edges", beats: ["patch, L2, for edges"]}
  - claim: The robust patch term is the better choice under heavy noise.
    <<: *depth
    experiment: depth-noise
    pool: *whole
    each: noise
    published: {subject: "patch, robust", beats: ["pixel, L2"], note: *one_alpha}
    retuned: {subject: "patch, robust, retuned", beats: ["pixel, L2, retuned"]}
  - claim: Adapting the bandwidth clearly lowers the error.
    <<: *depth
    by_percent: 2
    published: &adapting {experiment: *wide, subject: "rgif, as published", beats: ["rgif, fixed lambda"]}
    retuned: {<<: *retuned, subject: "rgif, retuned", beats: ["fixed lambda, retuned"]}
  - claim: Adapting the bandwidth preserves depth edges and small structures at large factors.
    <<: *depth
    where: {factor: [8, 16]}
    metric: mae_edges
    published: *adapting
    retuned: {<<: *retuned, subject: "rgif, for edges", beats: ["fixed lambda, for edges"]}
  - claim: The bandwidth update works as printed.
    <<: *depth
    published: {experiment: [bandwidth, depth-published], subject: printed, beats: ["rgif, fixed lambda"]}
    retuned: {<<: *retuned, subject: "printed, retuned", beats: ["fixed lambda, retuned"]}
  - claim: The iteration descends the energy for a wide range of alpha.
    experiment: convergence
    metric: energy_rise
    subject: rgif
    at_most: 0.001
    each: alpha
    pool: {}
    published: {}
    retuned: &over_alpha {note: "The claim is about the paper's model at any alpha, so nothing is retuned."}
  - claim: The upsampling error settles near its lowest value for a wide range of alpha.
    experiment: convergence
    metric: rebound
    subject: rgif
    at_most: 5
    each: alpha
    pool: {}
    published: {}
    retuned: *over_alpha
  - claim: Texture smoothing converges, to a change of a tenth of a grey level, for a wide range of alpha.
    experiment: convergence-texture
    metric: final_change
    subject: rgif
    at_most: 0.1
    each: alpha
    pool: {}
    published: {}
    retuned: *over_alpha
  - claim: "Our own measurement, which the paper does not claim: preconditioned conjugate gradients solve the system far faster than a direct solver."
    experiment: solvers
    metric: seconds
    subject: pcg
    beats: [cholmod]
    by_percent: 50
    over: crop
    published: {}
    retuned: {note: "Both solve one system, so nothing is retuned."}
  - claim: RGIF smooths heavy noise and keeps edges better than the bilateral filter, the guided filter and WLS.
    experiment: noise-illustration
    pool: {}
    metric: psnr
    negligible: 0.25
    beats: [bilateral, guided, farbman]
    published:
      subject: rgif, paper's parameters
      note: The paper lists no parameters for this figure; these are its parameters for depth at 8x.
    retuned: &tuned {subject: "rgif, tuned"}
  - claim: With shadows in the guide, RGIF denoises better than the guided filter and the scale map.
    experiment: denoise
    where: {dataset: [shadows in the guide, photographs with shadows]}
    pool: {}
    metric: psnr
    negligible: 0.25
    beats: [guided, scale-map]
    published: &papers {subject: "rgif, paper's parameters"}
    retuned: *tuned
  - claim: In detail enhancement, RGIF reverses gradients less than adaptive manifolds.
    experiment: enhance
    metric: reversal
    negligible: 0.2
    beats: [adaptive-manifolds]
    published: *papers
    retuned: *tuned
  - claim: Detail enhancement has no gradient reversals to speak of.
    experiment: enhance
    metric: reversal
    at_most: 2
    published: *papers
    retuned: *tuned
  - claim: Detail enhancement has no halos to speak of.
    experiment: enhance
    metric: halo
    at_most: 2
    published: *papers
    retuned: {subject: "rgif, for halos"}
  - claim: In tone mapping, RGIF has smaller halos than L0 smoothing and WLS.
    experiment: tonemap
    metric: halo
    negligible: 0.2
    beats: [l0, farbman]
    published: *papers
    retuned: *tuned
  - claim: Tone mapping has no gradient reversals to speak of.
    experiment: tonemap
    metric: reversal
    at_most: 2
    published: *papers
    retuned: {subject: "rgif, for reversals"}
  - claim: RGIF separates structure from texture better than rolling guidance and RTV.
    experiment: detexture
    metric: psnr
    negligible: 0.25
    beats: [rolling-guidance, rtv]
    published: *papers
    retuned: *tuned
  - claim: Texture smoothing needs both the patch data term and the guide weight.
    experiment: detexture
    metric: psnr
    negligible: 0.25
    published:
      subject: rgif, paper's parameters
      beats: ["paper's, RGDR's data term", "paper's, no guide weight"]
    retuned:
      subject: rgif, tuned
      beats: ["tuned, RGDR's data term", "tuned, no guide weight"]
  - claim: RGIF removes JPEG artefacts from clip art better than L0 smoothing and the weighted median.
    experiment: dejpeg
    pool: {dataset: clip art}
    metric: psnr
    negligible: 0.25
    beats: [l0, weighted-median]
    each: quality
    published: *papers
    retuned: *tuned

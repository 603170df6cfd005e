# The paper's testable claims, in our words. docs/paper.md explains the rules' keys.
# `published` and `retuned` each add to their claim's keys, or replace them. `own_data` does so to
# `published`, or says why nothing can be measured on the paper's data.
#
# No real difference is 3% of an error. For PSNR that is 0.25 dB. For halos and reversals it is 0.2
# points, a tenth of the amount that is none to speak of.
title: The paper's claims, measured
confidence: 95
claims:
  - claim: RGIF upsamples depth more accurately than NLM-WLS and the AR model.
    section: IV-A
    <<: &depth {metric: mae, by_percent: 0, each: factor, pool: {}}
    own_data: &six {experiment: upsampling}
    published:
      experiment: depth-published
      subject: rgif, as published
      beats: [nlm-wls, "ar, as published"]
      note: No published values fit our approximation of NLM-WLS, so it has those that were tuned on Art, Books and Moebius.
    retuned:
      <<: &retuned {experiment: depth-retuned, pool: &whole {dataset: [middlebury-30, lu, middlebury-2014]}}
      subject: rgif, retuned
      beats: ["nlm-wls, retuned", "ar, retuned"]
  - claim: RGIF keeps depth edges sharper than JBU, WLS and the AR model at 8x.
    section: I and III-C
    <<: &at_8x {experiment: depth-8x, where: {factor: 8}, by_percent: 0, pool: {}}
    metric: mae_edges
    own_data: *six
    published: &published_8x
      experiment: depth-published
      subject: rgif, as published
      beats: [jbu, wls, "ar, as published"]
      note: JBU and WLS have no published values for such data, so they have those that were tuned for their MAE on Art, Books and Moebius.
    retuned: {pool: *whole, subject: "rgif, for edges", beats: ["jbu, for edges", "wls, for edges", "ar, for edges"]}
  - claim: RGIF copies less of the guide's texture than JBU, WLS and the AR model at 8x.
    section: I and III-C
    <<: *at_8x
    metric: mae_texture
    own_data: *six
    published: *published_8x
    retuned: {pool: *whole, subject: "rgif, for texture", beats: ["jbu, for texture", "wls, for texture", "ar, for texture"]}
  - claim: RGIF clearly beats RGDR, and BM3D followed by RGDR, in the comparison of data terms.
    section: III-C
    <<: *depth
    by_percent: 2
    own_data: {experiment: ablation}
    published: {experiment: depth-published, subject: "rgif, as published", beats: [rgdr, bm3d-rgdr]}
    retuned: {<<: *retuned, subject: "rgif, retuned", beats: ["rgdr, retuned", "bm3d-rgdr, retuned"]}
  - claim: Inside RGIF, the robust pixel-to-patch data term clearly beats a pixel-to-pixel L2 term.
    section: III-C
    <<: *depth
    by_percent: 2
    own_data: &terms {experiment: [upsampling, ablation]}
    published:
      experiment: depth-published
      subject: rgif, fixed lambda
      beats: ["pixel, L2, as published"]
      note: &one_alpha Both have the paper's alpha, which gives a one-pixel data term far too little weight.
    retuned: {<<: *retuned, subject: "fixed lambda, retuned", beats: ["pixel, L2, retuned"]}
  - claim: The robust norm keeps a patch data term from blurring edges.
    section: III-A
    <<: *depth
    metric: mae_edges
    by_percent: 2
    own_data: *terms
    published: {experiment: depth-published, subject: "rgif, fixed lambda", beats: ["patch, L2, as published"]}
    retuned: {<<: *retuned, subject: "fixed lambda, for edges", beats: ["patch, L2, for edges"]}
  - claim: Adapting the bandwidth preserves depth edges and small structures at large factors.
    section: III-D
    <<: *depth
    where: {factor: [8, 16]}
    metric: mae_edges
    own_data: *six
    published: &adapting {experiment: depth-published, subject: "rgif, as published", beats: ["rgif, fixed lambda"]}
    retuned: {<<: *retuned, subject: "rgif, for edges", beats: ["fixed lambda, for edges"]}
  - claim: The bandwidth update works as printed.
    section: III-D
    <<: *depth
    own_data: {experiment: bandwidth}
    published: {experiment: depth-published, subject: printed, beats: ["rgif, fixed lambda"]}
    retuned: {<<: *retuned, subject: "printed, retuned", beats: ["fixed lambda, retuned"]}
  - claim: The upsampling error settles near its lowest value for a wide range of alpha.
    section: III-B
    <<: &over_alpha
      experiment: convergence
      where: *whole
      subject: rgif
      each: alpha
      pool: {}
      own_data: {where: {dataset: middlebury-tof}}
      published: {}
      retuned: {note: "The claim is about the paper's model at any alpha, so nothing is retuned."}
    metric: rebound
    at_most: 5
  - claim: Texture smoothing converges, to a change of a tenth of a grey level, for a wide range of alpha.
    section: III-B
    <<: *over_alpha
    experiment: convergence-texture
    where: {dataset: generated}
    own_data: {where: {dataset: texture}, note: "The paper does not name its picture, so three customary ones stand in."}
    metric: final_change
    at_most: 0.1
  - claim: RGIF smooths heavy noise and keeps edges better than the bilateral filter, the guided filter and WLS.
    section: II
    experiment: noise-illustration
    pool: {}
    metric: psnr
    negligible: 0.25
    own_data: The paper's picture is not available. Figure 2 has one of its kind.
    published:
      subject: rgif, paper's parameters
      beats: ["bilateral, default", "guided, default", "farbman, default"]
      note: The paper lists no parameters for this figure, so RGIF has those for depth at 8x, and the rivals their defaults.
    retuned: {subject: "rgif, tuned", beats: [bilateral, guided, farbman]}
  - claim: With shadows in the guide, RGIF denoises better than the guided filter and the scale map.
    section: IV-B
    experiment: denoise
    where: {dataset: [shadows in the guide, photographs with shadows]}
    pool: {}
    metric: psnr
    negligible: 0.25
    own_data: The pairs have no truth. See Figures 11 and 12.
    published: {subject: &papers "rgif, paper's parameters", beats: ["guided, as published", "scale-map, default"]}
    retuned: {subject: &tuned "rgif, tuned", beats: [guided, scale-map]}
  - claim: In detail enhancement, RGIF reverses gradients less than adaptive manifolds.
    section: IV-C
    <<: &enhance {experiment: enhance, own_data: The picture has no truth. See Figure 13.}
    metric: reversal
    negligible: 0.2
    published:
      subject: *papers
      beats: ["adaptive-manifolds, default"]
      note: The paper gives no values for this rival, which has its defaults.
    retuned: {subject: *tuned, beats: [adaptive-manifolds]}
  - claim: Detail enhancement has no gradient reversals to speak of.
    section: IV-C and V
    <<: *enhance
    metric: reversal
    at_most: 2
    published: {subject: *papers}
    retuned: {subject: *tuned}
  - claim: Detail enhancement has no halos to speak of.
    section: IV-C and V
    <<: *enhance
    metric: halo
    at_most: 2
    published: {subject: *papers}
    retuned: {subject: "rgif, for halos"}
  - claim: Tone mapping has no gradient reversals to speak of.
    section: IV-C and V
    experiment: tonemap
    metric: reversal
    at_most: 2
    own_data: The pictures have no truth. See Figure 14.
    published: {subject: *papers}
    retuned: {subject: "rgif, for reversals"}
  - claim: RGIF separates structure from texture better than rolling guidance and RTV.
    section: IV-D
    experiment: detexture
    metric: psnr
    negligible: 0.25
    own_data: The pictures have no truth. See Figure 15.
    published: {subject: *papers, beats: ["rolling-guidance, as published", "rtv, default"]}
    retuned: {subject: *tuned, beats: [rolling-guidance, rtv]}
  - claim: Texture smoothing needs both the patch data term and the guide weight.
    section: III-C and III-E
    experiment: detexture
    metric: psnr
    negligible: 0.25
    own_data: The pictures have no truth. See Figures 5 and 8.
    published: {subject: *papers, beats: [rgdr, "paper's, no guide weight"]}
    retuned: {subject: *tuned, beats: ["tuned, RGDR's data term", "tuned, no guide weight"]}
  - claim: RGIF removes JPEG artefacts from clip art better than L0 smoothing and the weighted median.
    section: IV-E
    experiment: dejpeg
    pool: {dataset: clip art}
    metric: psnr
    negligible: 0.25
    each: quality
    own_data: The pictures have no truth. See Figure 16.
    published:
      subject: *papers
      beats: ["l0, default", "weighted-median, default"]
      note: The paper gives no values for these rivals, which have their defaults.
    retuned: {subject: *tuned, beats: [l0, weighted-median]}
findings:
  - claim: With the paper's parameters, RGIF also beats an AR model that was tuned on Art, Books and Moebius.
    <<: *depth
    own_data: *six
    published: {experiment: depth-published, subject: "rgif, as published", beats: [ar]}
  - claim: RGIF clearly improves on the images that its authors published for their earlier method, RGDR.
    experiment: upsampling
    metric: mae_rounded
    subject: rgif, as published
    beats: ["rgdr, published images"]
    by_percent: 2
    each: factor
    own_data: {note: Those images exist for the paper's six scenes alone.}
  - claim: The robust patch term is the better choice under heavy noise.
    <<: *depth
    experiment: depth-noise
    pool: *whole
    each: noise
    published: {subject: "patch, robust", beats: ["pixel, L2"], note: *one_alpha}
    retuned: {subject: "patch, robust, retuned", beats: ["pixel, L2, retuned"]}
  - claim: Adapting the bandwidth clearly lowers the error over the whole image.
    <<: *depth
    by_percent: 2
    own_data: *six
    published: *adapting
    retuned: {<<: *retuned, subject: "rgif, retuned", beats: ["fixed lambda, retuned"]}
  - claim: The iteration descends the energy for a wide range of alpha.
    <<: *over_alpha
    metric: energy_rise
    at_most: 0.001
  - claim: Preconditioned conjugate gradients solve the system far faster than a direct solver.
    experiment: solvers
    metric: seconds
    subject: pcg
    beats: [cholmod]
    by_percent: 50
    over: crop
    own_data: {}
  - claim: In tone mapping, RGIF has smaller halos than L0 smoothing and WLS.
    experiment: tonemap
    metric: halo
    negligible: 0.2
    published:
      subject: *papers
      beats: ["l0, default", "farbman, default"]
      note: No values are published for L0 in this framework, and its default was chosen by eye.
    retuned: {subject: *tuned, beats: [l0, farbman]}

#pragma once

#include "rgif/options.hpp"
#include "rgif/problem.hpp"

namespace rgif {

/// Minimises (1 - alpha) E_D + alpha E_S (eq. 1) by iteratively reweighted least squares.
/// `filter` and `upsample` wrap this for images in their own units.
Result minimise(const Problem& problem, const Options& options);

/// The energy of an estimate, at the fixed lambdas of `options`.
double energy(const Problem& problem, const cv::Mat& estimate, const Options& options);

/// The target as the data term sees it from an estimate: sum_j Z_ij I0_j / sum_j Z_ij.
cv::Mat data_term_view(const Problem& problem, const cv::Mat& estimate, const Options& options);

}  // namespace rgif

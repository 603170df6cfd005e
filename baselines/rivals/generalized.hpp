#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// Generalized smoothing (Liu et al. 2020, arXiv 1907.09642), for one channel: RGIF's two terms
/// with a truncated Huber penalty. Each reweighting solves
///
///     (diag(sum_j m_ij) + 2 lambda Laplacian(w)) u = m f,   m_ij = G(|i - j|) psi(|u_i - f_j|)
///     w_ij = G(|i - j|) psi(|u_i - u_j|) / sqrt(|guide_i - guide_j| + 0.001)
///
/// with psi(x) = 1 / (2 max(x, 0.001)) up to b, and 1e-7 above. G sums to 1, and m leaves out its
/// centre. The target and the guide have one size, and each is first divided by its range.
namespace rgif::baselines {

/// The defaults are the authors' for depth at 8x.
struct GeneralizedOptions {
  double lambda = 1.6;
  double truncation = 0.08;  ///< b, as a fraction of the image's range.
  int radius = 5;
  int stride = 2;  ///< Of the smoothness window: 2 keeps the offsets 1, 3 and 5.
  int iterations = 10;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(GeneralizedOptions& options);

cv::Mat generalized_smoothing(const Problem& problem, const GeneralizedOptions& options);

}  // namespace rgif::baselines

#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"

/// Relative total variation (Xu, Yan, Xia and Jia 2012). It smooths where gradients cancel within a
/// Gaussian window, as in texture, and not where they agree, as at an edge. On 0..1, each round
/// solves, on four neighbours,
///
///     (Id + lambda / 2 Laplacian(w)) u = f
///     w_k = 1 / (max(|grad u|, sharpness) max(|d_k (G_sigma * u)|, 0.001))
///
/// with the last round's u in w, and then halves sigma, down to 0.5. d_k is the forward difference
/// along an axis, and |.| a mean over the channels. It has no guide.
namespace rgif::baselines {

struct RtvOptions {
  double lambda = 0.01;
  double sigma = 3;  ///< The size of the texture, in pixels.
  double sharpness = 0.02;
  int iterations = 4;
  bool factorise = true;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(RtvOptions& options);

cv::Mat relative_total_variation(const cv::Mat& picture, const RtvOptions& options);

}  // namespace rgif::baselines

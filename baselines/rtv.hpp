#pragma once

#include <opencv2/core.hpp>

namespace rgif::baselines {

struct RtvOptions {
  double lambda = 0.01;
  double sigma = 3;  ///< The size of the texture, in pixels.
  double sharpness = 0.02;
  int iterations = 4;
};

/// Relative total variation (Xu, Yan, Xia and Jia 2012): smooths where gradients cancel within a
/// Gaussian window, as in texture, and not where they agree, as at an edge.
cv::Mat relative_total_variation(const cv::Mat& picture, const RtvOptions& options);

}  // namespace rgif::baselines

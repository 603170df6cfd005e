#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"

/// L0 gradient minimisation (Xu et al. 2011), from OpenCV. On 0..1, it lowers
///
///     sum_p (u_p - f_p)^2 + lambda #{p : grad u_p != 0}
///
/// by half-quadratic splitting, whose weight grows by `kappa` in each round. It has no guide.
namespace rgif::baselines {

struct L0Options {
  double lambda = 0.01;
  double kappa = 2;
  double growth = 8;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(L0Options& options);

/// Lambda is multiplied by growth^layer.
cv::Mat l0_smoothing(const cv::Mat& picture, const L0Options& options, int layer = 0);

}  // namespace rgif::baselines

#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/prepare.hpp"

/// The colour-guided autoregressive model (Yang et al. 2014), for one channel:
///
///     (mu P + (Id - A)^T (Id - A)) u = mu P samples
///     A_xy ~ exp(-E_xy / (6 s2^2)) exp(-(f_x - f_y)^2 / (2 s1^2)), with rows that sum to 1
///     E_xy = sum_k exp(-|C_x - C_x+k|^2 / (6 s4^2)) |C_x+k - C_y+k|^2
///
/// P marks the cells' centres, f is the bicubic enlargement, and C the guide in YUV. y runs over
/// the 9 x 9 window of x without its centre, and k over a 7 x 7 patch.
namespace rgif::baselines {

/// The defaults are the authors' for noisy data.
struct ArOptions {
  double mu = 0.1;              ///< Weight of the samples.
  double sigma_depth = 4;       ///< s1
  double sigma_colour = 6.668;  ///< s2
  double sigma_shape = 0.1;     ///< s4
  /// The released program sums the channels' differences before squaring, so that they can cancel.
  bool sum_before_squaring = true;
  double tolerance = 2e-3;
  int max_iterations = 600;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(ArOptions& options);

cv::Mat autoregressive(const Prepared& input, const ArOptions& options);

}  // namespace rgif::baselines

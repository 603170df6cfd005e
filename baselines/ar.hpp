#pragma once

#include "rgif/prepare.hpp"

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
};

/// The colour-guided autoregressive model (Yang et al. 2014), for one channel:
/// (mu P + (Id - A)^T (Id - A)) u = mu P samples. Each row of A predicts a pixel from its 9x9
/// window, with weights from the bicubic depth and from 7x7 colour patches in YUV.
cv::Mat autoregressive(const Prepared& input, const ArOptions& options);

}  // namespace rgif::baselines

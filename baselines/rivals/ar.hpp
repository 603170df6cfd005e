#pragma once

#include "core/base/fields.hpp"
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
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(ArOptions& options) {
  return {
      {"mu", &options.mu, 1e-5, 1e4, "weight of the samples"},
      {"sigma_depth", &options.sigma_depth, 0.1, 1e4, "s1, width of the bicubic-depth weight"},
      {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "s2, width of the patch weight"},
      {"sigma_shape", &options.sigma_shape, 0.01, 1e4, "s4, width of the patch's shape kernel"},
      flag_field("sum_before_squaring", options.sum_before_squaring,
                 "as the released program does"),
      {"tolerance", &options.tolerance, 1e-9, 1, "of the linear solve"},
      {"solver_iterations", &options.max_iterations, 1, 100000, "most iterations of the solve"}};
}

/// The colour-guided autoregressive model (Yang et al. 2014), for one channel:
/// (mu P + (Id - A)^T (Id - A)) u = mu P samples. Each row of A predicts a pixel from its 9x9
/// window, with weights from the bicubic depth and from 7x7 colour patches in YUV.
cv::Mat autoregressive(const Prepared& input, const ArOptions& options);

}  // namespace rgif::baselines

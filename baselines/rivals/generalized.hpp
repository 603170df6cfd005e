#pragma once

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

/// The defaults are the authors' for depth at 8x.
struct GeneralizedOptions {
  double lambda = 1.6;
  double truncation = 0.08;  ///< b, as a fraction of the image's range.
  int radius = 5;
  int stride = 2;  ///< Of the smoothness window: 2 keeps the offsets 1, 3 and 5.
  int iterations = 10;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(GeneralizedOptions& options) {
  return {{"lambda", &options.lambda, 0, 1e3, "weight of smoothness"},
          {"truncation", &options.truncation, 0.001, 10, "b, as a fraction of the range"},
          {"radius", &options.radius, 1, 64, "of both windows"},
          {"stride", &options.stride, 1, 64, "thins the smoothness window"},
          {"iterations", &options.iterations, 1, 1000, "reweightings"}};
}

/// Generalized smoothing (Liu et al. 2020, arXiv 1907.09642), for one channel: RGIF's two terms
/// with a truncated Huber penalty, and the guide weight (|g_i - g_j| + 0.001)^-0.5.
cv::Mat generalized_smoothing(const Problem& problem, const GeneralizedOptions& options);

}  // namespace rgif::baselines

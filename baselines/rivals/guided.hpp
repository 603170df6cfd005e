#pragma once

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct GuidedOptions {
  int radius = 8;
  double epsilon = 100;          ///< On the 0..255 scale, squared.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(GuidedOptions& options) {
  return {
      {"radius", &options.radius, 1, 256, "of the window"},
      {"epsilon", &options.epsilon, 0.01, 1e6, "variance below which the guide counts as flat"}};
}

/// The guided filter (He, Sun and Tang 2013): in each window, u = a . guide + b with
/// a = (cov(guide) + epsilon Id)^-1 cov(guide, f); overlapping windows are averaged. A colour guide
/// uses its full covariance, and any other its mean. Windows are cut at the border.
cv::Mat guided_filter(const Problem& problem, const GuidedOptions& options);

}  // namespace rgif::baselines

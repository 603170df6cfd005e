#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// The guided filter (He, Sun and Tang 2013). In each window,
///
///     u = a . guide + b,   a = (cov(guide) + epsilon Id)^-1 cov(guide, f),   b = mean(f - a .
///     guide)
///
/// and overlapping windows are averaged. Windows are cut at the border. The guide has the target's
/// size. A colour guide uses its full covariance, and any other the mean of its channels.
namespace rgif::baselines {

struct GuidedOptions {
  int radius = 8;
  double epsilon = 100;          ///< On the 0..255 scale, squared.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(GuidedOptions& options);

cv::Mat guided_filter(const Problem& problem, const GuidedOptions& options);

}  // namespace rgif::baselines

#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// Adaptive manifolds (Gastal and Oliveira 2012), from OpenCV, with its correction of outliers.
/// It approximates the joint bilateral filter,
///
///     u_p = sum_q f_q G(|p - q|) G(|guide_p - guide_q|) / sum of the weights,
///
/// by blurring f on a few smooth surfaces in the guide's colour space, and interpolating between
/// them. The target and the guide have one size.
namespace rgif::baselines {

struct AdaptiveManifoldsOptions {
  double sigma_space = 16;
  double sigma_colour = 40;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(AdaptiveManifoldsOptions& options);

cv::Mat adaptive_manifolds(const Problem& problem, const AdaptiveManifoldsOptions& options);

}  // namespace rgif::baselines

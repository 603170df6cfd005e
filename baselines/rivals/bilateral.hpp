#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// The joint bilateral filter (Tomasi and Manduchi 1998), from OpenCV:
///
///     u_p = sum_q f_q G(|p - q|) G(|guide_p - guide_q|) / sum of the weights,
///
/// over a disc of two spatial sigmas. OpenCV's colour distance is the sum of the channels' absolute
/// differences. The target and the guide have one size; without `joint`, the guide is the target.
namespace rgif::baselines {

struct BilateralOptions {
  double sigma_space = 4;
  double sigma_colour = 40;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.
  bool joint = true;

  void validate() const;
};

Fields fields_of(BilateralOptions& options);

cv::Mat joint_bilateral(const Problem& problem, const BilateralOptions& options);

}  // namespace rgif::baselines

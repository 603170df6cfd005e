#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"
#include "rgif/problem.hpp"

/// The joint weighted median (Zhang, Xu and Jia 2014), from OpenCV:
///
///     u_p = argmin_u sum_q G(|guide_p - guide_q|) |u - f_q|,
///
/// over a square window. The guide has the target's size, and is taken to 8 bits. OpenCV keeps 256
/// of its colours, and 256 values of f. Calls from several threads take turns.
namespace rgif::baselines {

struct WeightedMedianOptions {
  int radius = 5;
  double sigma_colour = 25.5;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(WeightedMedianOptions& options);

cv::Mat weighted_median(const Problem& problem, const WeightedMedianOptions& options);

}  // namespace rgif::baselines

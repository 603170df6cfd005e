#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "core/base/fields.hpp"

/// The rolling guidance filter (Zhang et al. 2014): joint bilateral passes over the picture f, each
/// guided by the result of the last,
///
///     u'_p = sum_q f_q G(|p - q|) G(|u_p - u_q|) / sum of the weights.
///
/// u starts as a constant, so the first pass is a Gaussian blur, which removes small structure. The
/// passes are OpenCV's, whose colour distance is the sum over the channels. There is no other
/// guide.
namespace rgif::baselines {

struct RollingGuidanceOptions {
  double sigma_space = 5;
  double sigma_colour = 55;
  int iterations = 4;
  bool joint = true;  ///< If not, each channel is filtered by itself, as in the authors' program.
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const;
};

Fields fields_of(RollingGuidanceOptions& options);

cv::Mat rolling_guidance(const cv::Mat& picture, const RollingGuidanceOptions& options);

}  // namespace rgif::baselines

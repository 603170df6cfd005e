#pragma once

#include <opencv2/ximgproc/edge_filter.hpp>

#include "core/base/fields.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

struct RollingGuidanceOptions {
  double sigma_space = 5;
  double sigma_colour = 55;
  int iterations = 4;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(RollingGuidanceOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          {"iterations", &options.iterations, 1, 100, "passes"}};
}

/// The rolling guidance filter (Zhang et al. 2014), from OpenCV: joint bilateral passes over the
/// picture, each guided by the result of the last.
inline cv::Mat rolling_guidance(const cv::Mat& picture, const RollingGuidanceOptions& options) {
  options.validate();
  const Problem problem{picture, {}, {}};
  require_opencv_fits("rolling-guidance", problem, 5 * picture.channels(),
                      cvCeil(2 * options.sigma_space), options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::rollingGuidanceFilter(input.target, result, -1, options.sigma_colour,
                                        options.sigma_space, options.iterations);
  });
}

}  // namespace rgif::baselines

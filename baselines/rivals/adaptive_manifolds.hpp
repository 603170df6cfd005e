#pragma once

#include <opencv2/ximgproc/edge_filter.hpp>

#include "core/base/fields.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

struct AdaptiveManifoldsOptions {
  double sigma_space = 16;
  double sigma_colour = 40;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(AdaptiveManifoldsOptions& options) {
  return {{"sigma_space", &options.sigma_space, 1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 1, 255, "width of the colour weight"}};
}

/// Adaptive manifolds (Gastal and Oliveira 2012), from OpenCV, with its correction of outliers.
inline cv::Mat adaptive_manifolds(const Problem& problem, const AdaptiveManifoldsOptions& options) {
  options.validate();
  require_opencv_fits("adaptive-manifolds", problem,
                      16 + 6 * problem.target.channels() + 12 * problem.guide.channels(), 0,
                      options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::amFilter(input.guide / 255, input.target, result, options.sigma_space,
                           options.sigma_colour / 255, true);
  });
}

}  // namespace rgif::baselines

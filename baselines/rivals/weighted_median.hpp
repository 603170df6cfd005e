#pragma once

#include <opencv2/ximgproc/weighted_median_filter.hpp>

#include "core/base/fields.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

struct WeightedMedianOptions {
  int radius = 5;
  double sigma_colour = 25.5;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(WeightedMedianOptions& options) {
  return {{"radius", &options.radius, 1, 31, "of the window"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"}};
}

/// The joint weighted median (Zhang, Xu and Jia 2014), from OpenCV.
inline cv::Mat weighted_median(const Problem& problem, const WeightedMedianOptions& options) {
  options.validate();
  require_opencv_fits("weighted-median", problem, 6 + 4 * problem.target.channels(), 0,
                      options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    cv::theRNG() = cv::RNG(1);  // It clusters the guide's colours from a random start.
    cv::ximgproc::weightedMedianFilter(eight_bit_guide(input), input.target, result, options.radius,
                                       options.sigma_colour);
  });
}

}  // namespace rgif::baselines

#include "rivals/weighted_median.hpp"

#include <mutex>
#include <opencv2/ximgproc/weighted_median_filter.hpp>
#include <utility>

#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(WeightedMedianOptions& options) {
  return {{"radius", &options.radius, 1, 31, "of the window"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"}};
}

void WeightedMedianOptions::validate() const { validate_fields(*this); }

cv::Mat weighted_median(const Problem& problem, const WeightedMedianOptions& options) {
  options.validate();
  require_opencv_fits("weighted-median", problem, 6 + 4 * problem.target.channels(), 0,
                      options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    static std::mutex mutex;  // OpenCV keeps its tables in static variables.
    const std::lock_guard lock(mutex);
    // It clusters the guide's colours from a random start.
    const cv::RNG callers = std::exchange(cv::theRNG(), cv::RNG(1));
    cv::ximgproc::weightedMedianFilter(eight_bit_guide(input), input.target, result, options.radius,
                                       options.sigma_colour);
    cv::theRNG() = callers;
  });
}

}  // namespace rgif::baselines

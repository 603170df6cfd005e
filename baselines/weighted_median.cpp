#include "baselines/weighted_median.hpp"

#include <opencv2/ximgproc/weighted_median_filter.hpp>

#include "baselines/common.hpp"
#include "baselines/opencv_adapter.hpp"
#include "rgif/memory.hpp"

namespace rgif::baselines {

cv::Mat weighted_median(const Problem& problem, const WeightedMedianOptions& options) {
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

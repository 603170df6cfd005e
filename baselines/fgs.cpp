#include "baselines/fgs.hpp"

#include <opencv2/ximgproc/edge_filter.hpp>

#include "baselines/common.hpp"
#include "baselines/opencv_adapter.hpp"
#include "rgif/memory.hpp"

namespace rgif::baselines {

cv::Mat fast_global_smoother(const Problem& problem, const FgsOptions& options) {
  options.validate();
  require_opencv_fits("fgs", problem, 5 + 2 * problem.target.channels(), 0, options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::fastGlobalSmootherFilter(eight_bit_guide(input), input.target, result,
                                           options.lambda, options.sigma_colour);
  });
}

}  // namespace rgif::baselines

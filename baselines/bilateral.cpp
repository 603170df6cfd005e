#include "baselines/bilateral.hpp"

#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "baselines/common.hpp"
#include "baselines/opencv_adapter.hpp"
#include "rgif/memory.hpp"

namespace rgif::baselines {

cv::Mat joint_bilateral(const Problem& problem, const BilateralOptions& options) {
  options.validate();
  const int radius = cvCeil(2 * options.sigma_space);
  require_opencv_fits("bilateral", problem, 6 + problem.target.channels(), radius,
                      options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    if (!options.joint) {
      return cv::bilateralFilter(input.target, result, 2 * radius + 1, options.sigma_colour,
                                 options.sigma_space);
    }
    cv::ximgproc::jointBilateralFilter(three_channels(input.guide), input.target, result,
                                       2 * radius + 1, options.sigma_colour, options.sigma_space);
  });
}

}  // namespace rgif::baselines

#include "baselines/rolling_guidance.hpp"

#include <opencv2/ximgproc/edge_filter.hpp>

#include "baselines/common.hpp"
#include "baselines/opencv_adapter.hpp"
#include "rgif/memory.hpp"

namespace rgif::baselines {

cv::Mat rolling_guidance(const cv::Mat& picture, const RollingGuidanceOptions& options) {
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

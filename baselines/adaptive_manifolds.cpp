#include "baselines/adaptive_manifolds.hpp"

#include <opencv2/ximgproc/edge_filter.hpp>

#include "baselines/common.hpp"
#include "baselines/opencv_adapter.hpp"
#include "rgif/memory.hpp"

namespace rgif::baselines {

cv::Mat adaptive_manifolds(const Problem& problem, const AdaptiveManifoldsOptions& options) {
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

#include "rivals/rolling_guidance.hpp"

#include <opencv2/ximgproc/edge_filter.hpp>

#include "rgif/problem.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(RollingGuidanceOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          {"iterations", &options.iterations, 1, 100, "passes"}};
}

void RollingGuidanceOptions::validate() const { validate_fields(*this); }

cv::Mat rolling_guidance(const cv::Mat& picture, const RollingGuidanceOptions& options) {
  options.validate();
  const Problem problem{picture, {}, {}};
  require_opencv_fits("rolling-guidance", problem, 5 * picture.channels(),
                      cvCeil(2 * options.sigma_space), options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    constexpr int kDiameterFromSigma = -1;
    cv::ximgproc::rollingGuidanceFilter(input.target, result, kDiameterFromSigma,
                                        options.sigma_colour, options.sigma_space,
                                        options.iterations);
  });
}

}  // namespace rgif::baselines

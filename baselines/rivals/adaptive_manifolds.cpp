#include "rivals/adaptive_manifolds.hpp"

#include <opencv2/ximgproc/edge_filter.hpp>

#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(AdaptiveManifoldsOptions& options) {
  return {{"sigma_space", &options.sigma_space, 1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 1, 255, "width of the colour weight"}};
}

void AdaptiveManifoldsOptions::validate() const { validate_fields(*this); }

cv::Mat adaptive_manifolds(const Problem& problem, const AdaptiveManifoldsOptions& options) {
  options.validate();
  // Its own images: some for all, and some for each channel of the target and of the guide.
  require_opencv_fits("adaptive-manifolds", problem,
                      16 + 6 * problem.target.channels() + 12 * problem.guide.channels(), 0,
                      options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    // It wants a guide of floats on 0..1.
    cv::ximgproc::amFilter(input.guide / 255, input.target, result, options.sigma_space,
                           options.sigma_colour / 255, /*adjust_outliers=*/true);
  });
}

}  // namespace rgif::baselines

#include "rivals/bilateral.hpp"

#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "rivals/common.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(BilateralOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          flag_field("joint", options.joint, "false: the image guides itself, whatever the guide")};
}

void BilateralOptions::validate() const { validate_fields(*this); }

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

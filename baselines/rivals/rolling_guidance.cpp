#include "rivals/rolling_guidance.hpp"

#include <opencv2/imgproc.hpp>
#include <opencv2/ximgproc/edge_filter.hpp>

#include "rgif/problem.hpp"
#include "rivals/common.hpp"
#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(RollingGuidanceOptions& options) {
  return {{"sigma_space", &options.sigma_space, 0.1, 64, "spatial width, in pixels"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"},
          {"iterations", &options.iterations, 1, 100, "passes"},
          flag_field("joint", options.joint,
                     "the channels share their weights; its authors' program has false")};
}

void RollingGuidanceOptions::validate() const { validate_fields(*this); }

cv::Mat rolling_guidance(const cv::Mat& picture, const RollingGuidanceOptions& options) {
  options.validate();
  if (!options.joint && picture.channels() > 1)
    return per_channel(picture,
                       [&](const cv::Mat& channel) { return rolling_guidance(channel, options); });
  const Problem problem{picture, {}, {}};
  // OpenCV's usual 1.5 sigma lets enough of a fine texture through for later passes to restore it.
  const int reach = cvCeil(2 * options.sigma_space);
  require_opencv_fits("rolling-guidance", problem, 5 * picture.channels(), reach,
                      options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    // Not cv::ximgproc::rollingGuidanceFilter, which starts from the picture and so keeps texture.
    const int side = 2 * reach + 1;
    cv::GaussianBlur(input.target, result, {side, side}, options.sigma_space);
    for (int pass = 1; pass < options.iterations; ++pass) {
      cv::Mat next;
      cv::ximgproc::jointBilateralFilter(result, input.target, next, side, options.sigma_colour,
                                         options.sigma_space);
      result = next;
    }
  });
}

}  // namespace rgif::baselines

#include "rivals/fgs.hpp"

#include <opencv2/ximgproc/edge_filter.hpp>

#include "rivals/opencv_adapter.hpp"

namespace rgif::baselines {

Fields fields_of(FgsOptions& options) {
  return {{"lambda", &options.lambda, 0, 1e7, "weight of smoothness"},
          {"sigma_colour", &options.sigma_colour, 0.1, 1e4, "width of the colour weight"}};
}

void FgsOptions::validate() const { validate_fields(*this); }

cv::Mat fast_global_smoother(const Problem& problem, const FgsOptions& options) {
  options.validate();
  require_opencv_fits("fgs", problem, 5 + 2 * problem.target.channels(), 0, options.memory_limit);
  return through_opencv(problem, [&](const Problem& input, cv::Mat& result) {
    cv::ximgproc::fastGlobalSmootherFilter(eight_bit_guide(input), input.target, result,
                                           options.lambda, options.sigma_colour);
  });
}

}  // namespace rgif::baselines

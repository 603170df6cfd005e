#include "rivals/rtv.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "core/base/memory.hpp"
#include "rivals/common.hpp"
#include "rivals/four_neighbours.hpp"

namespace rgif::baselines {

Fields fields_of(RtvOptions& options) {
  return {{"lambda", &options.lambda, 0, 10, "weight of smoothness"},
          {"sigma", &options.sigma, 0.5, 64, "size of the texture"},
          {"sharpness", &options.sharpness, 1e-4, 1, "smaller keeps edges sharper"},
          {"iterations", &options.iterations, 1, 100, "reweightings"},
          flag_field("factorise", options.factorise,
                     "solve directly; false iterates, which is slower but takes less memory")};
}

void RtvOptions::validate() const { validate_fields(*this); }

cv::Mat relative_total_variation(const cv::Mat& picture, const RtvOptions& options) {
  constexpr double kLeastInherent = 0.001;  // The authors' epsilon.
  constexpr double kNarrowestSigma = 0.5;   // Each round halves the window, down to this.
  options.validate();
  require_four_neighbours_fit("rtv", picture,
                              image_bytes(picture.size(), 2 + 6 * picture.channels()),
                              options.factorise, options.memory_limit);
  const cv::Mat input = picture / 255;
  cv::Mat structure = input;
  double sigma = options.sigma;
  for (int iteration = 0; iteration < options.iterations; ++iteration) {
    cv::Mat gradient;
    cv::magnitude(forward_difference(structure, 0), forward_difference(structure, 1), gradient);
    const cv::Mat total_variation = cv::max(channel_mean(gradient), options.sharpness);
    cv::Mat blurred;
    cv::GaussianBlur(structure, blurred, {}, sigma);
    const auto weights = [&](int axis) {
      const cv::Mat inherent =
          cv::max(channel_mean(cv::abs(forward_difference(blurred, axis))), kLeastInherent);
      return cv::Mat(options.lambda / 2 / total_variation.mul(inherent));
    };
    structure = smooth_on_four_neighbours(input, weights(0), weights(1), options.factorise);
    sigma = std::max(sigma / 2, kNarrowestSigma);
  }
  return structure * 255;
}

}  // namespace rgif::baselines

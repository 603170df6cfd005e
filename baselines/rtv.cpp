#include "baselines/rtv.hpp"

#include <opencv2/imgproc.hpp>

#include "baselines/common.hpp"

namespace rgif::baselines {

cv::Mat relative_total_variation(const cv::Mat& picture, const RtvOptions& options) {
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
          cv::max(channel_mean(cv::abs(forward_difference(blurred, axis))), 0.001);
      return cv::Mat(options.lambda / 2 / total_variation.mul(inherent));
    };
    structure = smooth_on_four_neighbours(input, weights(0), weights(1));
    sigma = std::max(sigma / 2, 0.5);
  }
  return structure * 255;
}

}  // namespace rgif::baselines

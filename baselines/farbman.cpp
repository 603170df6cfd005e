#include "baselines/farbman.hpp"

#include "baselines/common.hpp"

namespace rgif::baselines {

cv::Mat farbman_wls(const cv::Mat& image, const cv::Mat& log_luminance, double lambda,
                    double exponent) {
  const auto weights = [&](int axis) {
    cv::Mat step;
    cv::pow(cv::max(cv::abs(forward_difference(log_luminance, axis)), 1e-12), exponent, step);
    return cv::Mat(lambda / (step + 1e-4));
  };
  return smooth_on_four_neighbours(image, weights(0), weights(1));
}

cv::Mat log_luminance_of(const cv::Mat& picture) {
  cv::Mat logarithm;
  cv::log(cv::max(channel_mean(picture), 1), logarithm);
  return logarithm;
}

}  // namespace rgif::baselines

#include "baselines/farbman.hpp"

#include "baselines/common.hpp"
#include "baselines/four_neighbours.hpp"
#include "rgif/memory.hpp"

namespace rgif::baselines {

cv::Mat farbman_wls(const cv::Mat& image, const cv::Mat& log_luminance,
                    const FarbmanOptions& options, int layer) {
  options.validate();
  require_four_neighbours_fit("farbman", image, image_bytes(image.size(), 4), options.factorise,
                              options.memory_limit);
  const double lambda = options.lambda * std::pow(options.growth, layer);
  const auto weights = [&](int axis) {
    cv::Mat step;
    cv::pow(cv::max(cv::abs(forward_difference(log_luminance, axis)), 1e-12), options.exponent,
            step);
    return cv::Mat(lambda / (step + 1e-4));
  };
  return smooth_on_four_neighbours(image, weights(0), weights(1), options.factorise);
}

cv::Mat log_luminance_of(const cv::Mat& picture) {
  cv::Mat logarithm;
  cv::log(cv::max(channel_mean(picture), 1), logarithm);
  return logarithm;
}

}  // namespace rgif::baselines

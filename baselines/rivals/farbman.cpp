#include "rivals/farbman.hpp"

#include <cmath>

#include "core/base/memory.hpp"
#include "rivals/common.hpp"
#include "rivals/four_neighbours.hpp"

namespace rgif::baselines {

Fields fields_of(FarbmanOptions& options) {
  return {{"lambda", &options.lambda, 0, 1e4, "weight of smoothness"},
          {"exponent", &options.exponent, 0.1, 4, "sensitivity to gradients"},
          {"growth", &options.growth, 1, 100,
           "in tone mapping, the factor on lambda from layer to layer"},
          flag_field("factorise", options.factorise,
                     "solve directly; false iterates, which is slower but takes less memory")};
}

void FarbmanOptions::validate() const { validate_fields(*this); }

cv::Mat farbman_wls(const cv::Mat& image, const cv::Mat& log_luminance,
                    // cv::pow takes a logarithm.
                    const FarbmanOptions& options, int layer) {
  constexpr double kLeastStep = 1e-12;
  // The authors' epsilon, which bounds the weight of equal pixels.
  constexpr double kFlatStep = 1e-4;
  options.validate();
  require_four_neighbours_fit("farbman", image, image_bytes(image.size(), 4), options.factorise,
                              options.memory_limit);
  const double lambda = options.lambda * std::pow(options.growth, layer);
  const auto weights = [&](int axis) {
    cv::Mat step;
    cv::pow(cv::max(cv::abs(forward_difference(log_luminance, axis)), kLeastStep), options.exponent,
            step);
    return cv::Mat(lambda / (step + kFlatStep));
  };
  return smooth_on_four_neighbours(image, weights(0), weights(1), options.factorise);
}

cv::Mat log_luminance_of(const cv::Mat& picture) {
  constexpr double kDarkest = 1;  // Black has no logarithm.
  cv::Mat logarithm;
  cv::log(cv::max(channel_mean(picture), kDarkest), logarithm);
  return logarithm;
}

}  // namespace rgif::baselines

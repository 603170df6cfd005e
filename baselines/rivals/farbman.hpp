#pragma once

#include <cmath>

#include "core/base/fields.hpp"
#include "core/base/memory.hpp"
#include "rivals/common.hpp"
#include "rivals/four_neighbours.hpp"

namespace rgif::baselines {

struct FarbmanOptions {
  double lambda = 0.125;
  double exponent = 1.2;
  double growth = 8;
  bool factorise = true;
  std::size_t memory_limit = 0;  ///< Bytes for the whole process; 0 takes the machine's.

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(FarbmanOptions& options) {
  return {{"lambda", &options.lambda, 0, 1e4, "weight of smoothness"},
          {"exponent", &options.exponent, 0.1, 4, "sensitivity to gradients"},
          {"growth", &options.growth, 1, 100,
           "in tone mapping, the factor on lambda from layer to layer"},
          flag_field("factorise", options.factorise,
                     "solve directly; false iterates, which is slower but takes less memory")};
}

/// Edge-preserving smoothing by weighted least squares (Farbman, Fattal, Lischinski and Szeliski
/// 2008): (Id + lambda Laplacian(w)) u = image on four neighbours, with
/// w = 1 / (|l_i - l_j|^exponent + 1e-4) and l the natural logarithm of the luminance.
/// Lambda is multiplied by growth^layer.
inline cv::Mat farbman_wls(const cv::Mat& image, const cv::Mat& log_luminance,
                           const FarbmanOptions& options, int layer = 0) {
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

/// l for a picture on 0..255.
inline cv::Mat log_luminance_of(const cv::Mat& picture) {
  cv::Mat logarithm;
  cv::log(cv::max(channel_mean(picture), 1), logarithm);
  return logarithm;
}

}  // namespace rgif::baselines

#pragma once

#include "rgif/fields.hpp"
#include "rgif/problem.hpp"

namespace rgif::baselines {

struct ReinhardOptions {
  double gamma = 1.5;

  void validate() const { validate_fields(*this); }
};

inline Fields fields_of(ReinhardOptions& options) {
  return {{"gamma", &options.gamma, 0.1, 10, "of the display"}};
}

/// OpenCV's `TonemapReinhard` (the operator of Reinhard and Devlin), from radiance to 0..1.
cv::Mat reinhard(const cv::Mat& radiance, const ReinhardOptions& options, double exposure,
                 double saturation);

}  // namespace rgif::baselines

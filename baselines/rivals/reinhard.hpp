#pragma once

#include <opencv2/core.hpp>

#include "core/base/fields.hpp"

/// The photoreceptor operator (Reinhard and Devlin 2005), as OpenCV's `TonemapReinhard`:
///
///     v = I / (I + L^m)
///
/// I is a channel of the radiance stretched to 0..1, L its luminance, and m follows from its key.
/// v is stretched likewise, and raised to 1 / gamma. It takes linear radiance, and has no guide.
namespace rgif::baselines {

struct ReinhardOptions {
  double gamma = 1.5;

  void validate() const;
};

Fields fields_of(ReinhardOptions& options);

/// `exposure` is in stops. The result is on 0..1.
cv::Mat reinhard(const cv::Mat& radiance, const ReinhardOptions& options, double exposure,
                 double saturation);

}  // namespace rgif::baselines

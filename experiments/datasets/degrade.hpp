#pragma once

#include <opencv2/core.hpp>
#include <string>

namespace rgif::experiments {

struct Damage {
  std::string kernel = "area";  ///< "area", "bicubic" or "nearest"
  double noise = 0;             ///< Standard deviation, in the truth's units.
  int quality = 0;              ///< JPEG; 0 for none.
  std::uint64_t seed = 0;
};

/// A smaller, noisy depth map of the truth's type. Holes add nothing to a sample; one that is
/// mostly hole becomes a hole, and noise never makes one.
cv::Mat degrade_depth(const cv::Mat& truth, cv::Size size, const Damage& damage);

cv::Mat degrade_picture(const cv::Mat& truth, const Damage& damage);

}  // namespace rgif::experiments

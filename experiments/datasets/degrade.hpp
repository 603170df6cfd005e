#pragma once

#include <opencv2/core.hpp>
#include <string>
#include <vector>

namespace rgif::experiments {

struct Damage {
  std::string kernel = "area";  ///< docs/datasets.md describes each.
  double noise = 0;             ///< Standard deviation, in the truth's units.
  int quality = 0;              ///< JPEG; 0 for none.
  std::uint64_t seed = 0;
  double noise_power = 0;   ///< The deviation is `noise` times this power of the depth.
  bool round = true;        ///< False: floats, whatever the truth's type.
  double noise_length = 0;  ///< The sigma, in samples, of a blur that makes waves of the noise.
};

/// A smaller, noisy depth map. `holes` are the values that mark them. They add nothing to a sample;
/// one that is mostly hole becomes a hole, and noise never makes one.
cv::Mat degrade_depth(const cv::Mat& truth, cv::Size size, const Damage& damage,
                      const std::vector<double>& holes = {0});

cv::Mat degrade_picture(const cv::Mat& truth, const Damage& damage);

}  // namespace rgif::experiments

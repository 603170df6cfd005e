#pragma once

#include <opencv2/core.hpp>
#include <optional>
#include <vector>

#include "plus/reading/patches.hpp"

/// The samples' standard deviation, as a power of their distance from the camera:
///     sigma(level) = sigma ((level - origin) / (reference - origin))^power
namespace rgif::plus {

struct NoiseModel {
  float sigma = 0;      ///< At `reference`.
  float power = 0;      ///< 0 for even noise, 2 for triangulated depth, below 0 for disparities.
  float origin = 0;     ///< The level at which the sensor's own value would be 0.
  float reference = 1;  ///< The level of a typical sample.

  [[nodiscard]] float at(float level) const;
  [[nodiscard]] cv::Mat at(const cv::Mat& levels) const;
};

/// From 0 for clean samples to 1 for noisy ones.
float noisiness(const NoiseModel& noise);

/// Works on a grid or on scattered samples alike. Without patches, there is no noise. The power and
/// the reference are estimated unless they are given.
NoiseModel estimate_noise_model(const std::vector<Patch>& patches, const cv::Mat& samples,
                                float origin, std::optional<double> power,
                                std::optional<double> reference);

}  // namespace rgif::plus

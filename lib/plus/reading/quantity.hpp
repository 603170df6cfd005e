#pragma once

#include <opencv2/core.hpp>

#include "plus/reading/noise_model.hpp"
#include "rgif/plus.hpp"

namespace rgif::plus {

/// The log odds that the values are distances, and not disparities. It adds three signs: noise or
/// steps that grow with the value; surfaces that are flatter in the inverse; and a floor, which is
/// nearer towards the bottom of the picture. Every sample must lie above `noise.origin`.
float distance_odds(const cv::Mat& samples, const cv::Mat& confidence, float scatter,
                    const NoiseModel& noise);

/// What those odds say; `Quantity::kAuto` if they leave it open.
Quantity quantity_of(float odds);

}  // namespace rgif::plus

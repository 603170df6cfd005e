#pragma once

#include <opencv2/core.hpp>

#include "plus/reading/shared_noise.hpp"

/// What the steps between neighbours tell of how the samples were quantised. `origin` is the level
/// of the sensor's zero.
namespace rgif::plus {

/// Rounding to whole steps makes terraces, which look free of noise: most neighbours are equal, and
/// the rest are one step apart, at many levels. This gives the noise that they stand for.
SharedNoise measure_rounding(const cv::Mat& samples, const cv::Mat& confidence, float origin);

/// From 0 to 1: how clearly the steps grow with the square of the value, as they do in distances
/// made from rounded disparities. Every sample must lie above `origin`.
float steps_grow(const cv::Mat& samples, const cv::Mat& confidence, float origin);

}  // namespace rgif::plus

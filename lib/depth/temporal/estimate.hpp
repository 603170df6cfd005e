#pragma once

#include <opencv2/core.hpp>

namespace rgif::temporal {

/// What is known of one surface point. A history stores these four floats in this order.
struct Estimate {
  float mean;
  float weight;  ///< 0: there is none.
  float lag;     ///< The recent mean of x - m. A thing that comes closer has one; noise has none.
  float spread;  ///< Its recent variance. Small things and edges are noisier than a wall.
};
inline constexpr int kEstimateFloats = sizeof(Estimate) / sizeof(float);
using Estimates = cv::Mat_<cv::Vec<float, kEstimateFloats>>;

inline constexpr float kGuessWeight = 0.01F;  ///< Of a pixel that was filled in.
/// In deviations of the noise. A value that is farther from its estimate may be another surface's.
inline constexpr float kMisfit = 3;
/// The past weighs at most as much as this many frames. Each move along the flow blurs it.
inline constexpr float kStillFrames = 8;
inline constexpr float kMovingFrames = 3;

}  // namespace rgif::temporal

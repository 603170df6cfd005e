#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// The deviation of the noise by the quietest 15%, and by the quietest 45%, of the places. In
/// Gaussian noise they are equal.
struct LagNoise {
  float quiet = 0;
  float usual = 0;
};

/// From second differences of samples that are `lag` apart. Each must have a known one within a
/// square of this `side`. It is 0 if too few places do.
LagNoise noise_at_lag(const cv::Mat& samples, const cv::Mat& confidence, int lag, int side);

}  // namespace rgif::plus

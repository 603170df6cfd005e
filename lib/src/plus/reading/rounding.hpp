#pragma once

#include "plus/reading/shared_noise.hpp"

namespace rgif::plus {

/// Rounding to whole steps makes terraces, which look free of noise: most neighbours are equal, and
/// the rest are one step apart, at many levels. This gives the noise that they stand for.
SharedNoise measure_rounding(const cv::Mat& samples, const cv::Mat& confidence);

}  // namespace rgif::plus

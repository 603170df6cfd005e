#pragma once

#include <opencv2/core.hpp>
#include <vector>

namespace rgif {

/// 255 where a pixel is known: every channel is finite, and not all equal one of `invalid`.
cv::Mat known_mask(const cv::Mat& image, const std::vector<double>& invalid);

/// A confidence map as floats in 0..1. It may come in 0..1, 0..255 or, at 16 bits, 0..65535.
cv::Mat normalised_confidence(const cv::Mat& confidence);

/// Replaces pixels of zero confidence with a mean of known ones nearby that look alike in the
/// guide (a guided pull-push pyramid). Pixels with under half the highest confidence move part of
/// the way. All three are float images of one size; what the holes hold is never read.
cv::Mat fill_holes(const cv::Mat& image, const cv::Mat& confidence, const cv::Mat& guide);

}  // namespace rgif

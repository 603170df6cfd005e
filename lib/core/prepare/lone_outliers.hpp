#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// 255 at the known samples that lie more than half the range outside 0..255, and stand alone. Each
/// is judged among the eight known samples nearest to it, however far off those are. It stays if
/// three of them are as far out; or if one is, and the guide shows the two as a thing apart.
/// With an empty guide, one is enough: a later call with the guide can still drop it.
cv::Mat lone_outliers(const cv::Mat& samples, const cv::Mat& known, const cv::Mat& guide);

}  // namespace rgif

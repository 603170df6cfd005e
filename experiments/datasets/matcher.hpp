#pragma once

#include <opencv2/core.hpp>

namespace rgif::experiments {

/// The left view's disparity in pixels, by OpenCV's semi-global matcher, with NaN for its holes.
/// The search reaches at least 8 pixels beyond the `greatest` disparity.
cv::Mat match_views(const cv::Mat& left, const cv::Mat& right, double greatest);

}  // namespace rgif::experiments

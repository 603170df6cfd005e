#pragma once

#include <opencv2/core.hpp>

namespace rgif::plus {

/// How far the guide's edges lie from the picture's, up to 3 pixels each way: what is at p in the
/// picture is at p + shift in the guide. 0 unless that fits clearly better. Both have one channel.
cv::Point2d guide_shift(const cv::Mat& picture, const cv::Mat& guide);

/// The guide, moved onto the picture.
cv::Mat shifted_back(const cv::Mat& guide, cv::Point2d shift);

}  // namespace rgif::plus

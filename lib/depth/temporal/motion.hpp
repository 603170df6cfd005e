#pragma once

#include <opencv2/core.hpp>
#include <optional>

namespace rgif::temporal {

/// Where each pixel of a frame was in the frame before.
struct Motion {
  /// The way back, in pixels of the frame. It is smooth, and is kept at the thumbnails' size.
  cv::Mat_<cv::Vec2f> flow;
  cv::Mat_<float> match;  ///< At the frame's size: 1 where the colour stays the same, down to 0.
};

/// The guide in 8 bits and, unless it is small, at a lower resolution.
cv::Mat thumbnail_of(const cv::Mat& guide);

/// By OpenCV's DIS flow between the thumbnails of two frames of this size; nothing at a cut.
std::optional<Motion> motion_between(const cv::Mat& before, const cv::Mat& now, cv::Size frame);

}  // namespace rgif::temporal

#pragma once

#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"

/// Depth stored as a picture. `is_grey` and `single_channel_depth` are defined beside this.
namespace rgif {

/// The one channel of `image` that can only be the depth; empty if its channels leave a choice.
cv::Mat plain_depth_channel(const cv::Mat& image);

/// The first three of four channels; any other image as it is.
cv::Mat without_alpha(const cv::Mat& image);

/// 255 where the last of four channels is 0. Empty if there is no such channel, or if it is 0
/// throughout and so mere padding.
cv::Mat transparent_pixels(const cv::Mat& image);

}  // namespace rgif

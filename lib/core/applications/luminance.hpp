#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// Of linear floats in blue, green and red, by Rec. 709. A grey picture is its own, without a copy.
cv::Mat luminance_of(const cv::Mat& colours);

}  // namespace rgif

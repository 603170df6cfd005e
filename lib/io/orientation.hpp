#pragma once

#include <opencv2/core.hpp>

namespace rgif {

/// The image as a viewer shows it under this EXIF orientation, 1 to 8.
cv::Mat turned_upright(const cv::Mat& image, int orientation);

}  // namespace rgif

#pragma once

#include <opencv2/core.hpp>

/// Touching new memory for the first time costs more than most passes over it, and far less in huge
/// pages.
namespace rgif {

/// An image whose pixels are not set yet, in huge pages if it is very large.
cv::Mat new_image(cv::Size size, int type);

}  // namespace rgif

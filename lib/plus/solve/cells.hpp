#pragma once

#include <opencv2/core.hpp>

#include "rgif/plane.hpp"

/// Between planes of pixels and coarse maps of cells.
namespace rgif::plus {

/// How many cells of about this side cover the pixels.
cv::Size cells_of(cv::Size pixels, float side);

/// The rows of `pixels` are padded, as a plane's are.
cv::Mat cell_means(const cv::Mat& pixels, cv::Size cells);

/// Bilinearly.
void enlarge(const cv::Mat& cells, Plane& pixels);

}  // namespace rgif::plus

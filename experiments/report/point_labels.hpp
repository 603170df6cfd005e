#pragma once

#include <opencv2/core.hpp>
#include <vector>

namespace rgif::experiments {

/// For each point, a box of its label's size beside it: of the places around the point, the nearest
/// that covers least of the other points, of the labels before it, and of what is outside `area`.
std::vector<cv::Rect2d> place_labels(const std::vector<cv::Point2d>& points,
                                     const std::vector<cv::Size2d>& sizes, const cv::Rect2d& area);

}  // namespace rgif::experiments

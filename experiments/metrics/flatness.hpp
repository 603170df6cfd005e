#pragma once

#include <opencv2/core.hpp>
#include <vector>

#include "metrics/metrics.hpp"

namespace rgif::experiments {

/// The depth map with a square at the rectangle's centre raised by 8 times the surface's roughness.
/// `holes` are the values that mark them.
cv::Mat raised_copy(const cv::Mat& depth, cv::Rect flat, const std::vector<double>& holes);

/// "roughness_left" and "height_kept", for `Frames::Kind::kFlat`: how well a method cleans a flat
/// surface of a real camera's frame. Both are taken in inverse depth, over the measured pixels.
Scores flatness_scores(const cv::Mat& result, const Reference& reference);

}  // namespace rgif::experiments

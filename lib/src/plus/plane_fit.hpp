#pragma once

#include "plus/observation.hpp"

namespace rgif {

/// Stage 2: fits planes to the samples in overlapping windows of several sizes, each on one surface
/// of the `pilot`, and gives every pixel the weighted mean of the planes that pass near it. Wide
/// windows win where the surface is flat, and lose where it bends.
cv::Mat blend_planes(const Observation& observation, const cv::Mat& pilot, int scales);

}  // namespace rgif

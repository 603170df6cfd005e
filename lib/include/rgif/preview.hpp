#pragma once

#include "rgif/depth.hpp"

namespace rgif {

/// An 8-bit BGR picture of a run: its samples and its result on one colour scale, with a bar in the
/// input's units, and both as shaded surfaces, where noise, stairs and copied texture show.
/// If the result has an uncertainty, that comes last, with a bar of its own. Holes are black.
cv::Mat preview(const DepthResult& result);

/// One such surface, of a one-channel map whose values mostly lie in `range`. It is black where the
/// 8-bit mask `known` is 0. It tells disparities from distances by their shape.
cv::Mat shaded_surface(const cv::Mat& depth, const cv::Mat& known, const Range& range);

}  // namespace rgif

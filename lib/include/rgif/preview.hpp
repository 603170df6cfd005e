#pragma once

#include "rgif/depth.hpp"

namespace rgif {

/// An 8-bit BGR picture of a run: its samples and its result on one colour scale, with a bar in the
/// input's units, and the result as a shaded surface, where stairs and copied texture show.
/// Holes are black.
cv::Mat preview(const DepthResult& result);

}  // namespace rgif

#pragma once

#include "plus/constants.hpp"
#include "plus/reading/observation.hpp"
#include "plus/solve/workspace.hpp"

namespace rgif::plus {

/// Fits planes to the samples in overlapping windows of several sizes, each on one surface of the
/// estimate, and gives every pixel the weighted mean of the planes that pass near it. Wide windows
/// win where the surface is flat, and lose where it bends.
void blend_planes(const Observation& observation, const Constants& constants, int scales,
                  float overlap, Workspace& workspace);

}  // namespace rgif::plus

#pragma once

#include "plus/solve/workspace.hpp"
#include "rgif/plus.hpp"

/// The stages of one reading, in their order. The workspace must hold the guide in levels.
namespace rgif::plus {

/// Cleans the samples, and sets the start and the bounds of the solve from them.
void make_ready(Observation& seen, const Schedule& schedule, const PlusOptions& options,
                Workspace& workspace);

/// Edges, then planes, then the samples once more. The result is a view of the workspace, on the
/// observation's scale. This uses up the workspace's guide.
cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Workspace& workspace);

/// A pixel is flying if few of its neighbours lie at its depth. Each such pixel takes the value of
/// the nearby pixel that is closest in depth and not flying itself. `depth` is in levels.
cv::Mat sharpened(const cv::Mat& depth);

// The parts of `solve`.

/// Sets the edges' slopes and noise from the estimate's means over cells of the samples' spacing.
void measure_slopes(const Plane& estimate, const Observation& seen, const Constants& constants,
                    kernels::EdgeGraph& graph);

/// Fits planes to the samples in overlapping windows of several sizes, each on one surface of the
/// estimate, and gives every pixel the weighted mean of the planes that pass near it. Wide windows
/// win where the surface is flat, and lose where it bends.
void blend_planes(const Observation& seen, const Constants& constants, int scales, float overlap,
                  Workspace& workspace);

}  // namespace rgif::plus

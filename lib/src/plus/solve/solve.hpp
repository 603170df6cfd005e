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

}  // namespace rgif::plus

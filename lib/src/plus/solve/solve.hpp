#pragma once

#include "plus/solve/workspace.hpp"

namespace rgif::plus {

/// Runs every stage. The result is a view of the workspace, on the observation's scale. The workspace
/// must hold a guide, which this uses up.
cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Workspace& workspace);

}  // namespace rgif::plus

#pragma once

#include <opencv2/core.hpp>

#include "plus/constants.hpp"
#include "plus/reading/observation.hpp"
#include "plus/schedule.hpp"
#include "plus/solve/workspace.hpp"

namespace rgif::plus {

/// Edges, then planes, then the samples once more. The result is a view of the workspace, on the
/// observation's scale. The workspace must hold the guide in levels, and this uses it up.
cv::Mat solve(const Observation& observation, const Constants& constants, const Schedule& schedule,
              Workspace& workspace);

}  // namespace rgif::plus

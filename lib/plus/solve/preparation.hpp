#pragma once

#include "plus/reading/observation.hpp"
#include "plus/schedule.hpp"
#include "plus/solve/workspace.hpp"
#include "rgif/plus.hpp"

namespace rgif::plus {

/// Cleans the samples, and sets the start and the bounds of the solve from them. The workspace
/// must hold the guide in levels.
void prepare_for_solve(Observation& observation, const Schedule& schedule,
                       const PlusOptions& options, Workspace& workspace);

}  // namespace rgif::plus

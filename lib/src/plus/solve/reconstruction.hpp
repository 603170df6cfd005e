#pragma once

#include "plus/solve/workspace.hpp"

namespace rgif::plus {

/// Sets `workspace.estimate` to sharp edges that agree with the samples, by reweighted least
/// squares.
void reconstruct_edges(const Observation& seen, const Constants& constants,
                       const Schedule& schedule, Workspace& workspace);

}  // namespace rgif::plus

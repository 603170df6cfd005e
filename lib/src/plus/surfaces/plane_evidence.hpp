#pragma once

#include "plus/solve/workspace.hpp"
#include "plus/surfaces/windows.hpp"

namespace rgif::plus {

/// The pilot is the workspace's estimate. The rest overwrite its scratch planes and its noise.
PlaneEvidence gather_evidence(const Observation& seen, const Constants& constants,
                              Workspace& workspace);

}  // namespace rgif::plus

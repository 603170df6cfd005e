#pragma once

#include "plus/canvas.hpp"

namespace rgif::plus {

/// Sets `canvas.estimate` to sharp edges that agree with the samples, by reweighted least squares.
void reconstruct_edges(const Observation& seen, const Constants& constants,
                       const Schedule& schedule, Canvas& canvas);

}  // namespace rgif::plus

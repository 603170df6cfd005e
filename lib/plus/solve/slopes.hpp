#pragma once

#include "plus/constants.hpp"
#include "plus/kernels/edge_weights.hpp"
#include "plus/reading/observation.hpp"
#include "rgif/plane.hpp"

namespace rgif::plus {

/// Sets the edges' slopes and noise from the estimate's means over cells of the samples' spacing.
void measure_slopes(const Plane& estimate, const Observation& observation,
                    const Constants& constants, kernels::EdgeGraph& graph);

}  // namespace rgif::plus

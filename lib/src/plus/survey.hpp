#pragma once

#include "kernels/ties.hpp"
#include "plus/constants.hpp"
#include "plus/observation.hpp"

namespace rgif::plus {

/// Sets the ties' slopes and noise from the estimate's means over cells of the samples' spacing.
void survey(const Plane& estimate, const Observation& seen, const Constants& constants,
            kernels::Ties& ties);

}  // namespace rgif::plus

#pragma once

#include "plus/fitted_table.hpp"
#include "plus/reading/observation.hpp"

namespace rgif::plus {

/// But for the kernel and the schedule, each is continuous in the input.
Conditions conditions_of(const Observation& observation, bool fast);

}  // namespace rgif::plus

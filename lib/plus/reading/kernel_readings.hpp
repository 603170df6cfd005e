#pragma once

#include <vector>

#include "plus/reading/observation.hpp"
#include "plus/reading/patches.hpp"
#include "plus/reading/readings.hpp"
#include "rgif/plane.hpp"
#include "rgif/plus.hpp"

namespace rgif::plus {

/// One copy of `observation` for each kernel that may have made it, with that kernel's weight and
/// the guide's worth under it. `guide` is in levels.
Readings by_kernel(const Observation& observation, const std::vector<Patch>& patches,
                   const Planes& guide, const PlusOptions& options);

}  // namespace rgif::plus

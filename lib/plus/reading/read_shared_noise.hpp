#pragma once

#include "plus/reading/observation.hpp"
#include "plus/reading/shared_noise.hpp"
#include "rgif/plus.hpp"

namespace rgif::plus {

/// Waves or terraces, whichever is the greater; or what `options` gives. `stretch` takes a given
/// deviation from levels to the scale of `observation`.
SharedNoise read_shared_noise(const Observation& observation, float stretch,
                              const PlusOptions& options);

}  // namespace rgif::plus

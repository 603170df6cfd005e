#pragma once

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"
#include "plus/schedule.hpp"

namespace rgif::plus {

/// Noise that is shared over a length L averages out only over several L. So the windows' radii
/// run from about L to 15 L, and a window weighs  radius^3 share^7,  where `share` of it lies on
/// its plane to within the noise. Wide windows win on a wall, and narrow ones on a bottle.
void level_waves(const Observation& observation, const Schedule& schedule, SampleMaps& maps);

}  // namespace rgif::plus

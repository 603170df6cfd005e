#pragma once

#include "plus/samples/seeds.hpp"

/// Noise that is shared over a length L averages out only over several L. So the windows' radii run
/// from about L to 10 L, and a window weighs  radius^3 share^7,  where `share` of it lies on its
/// plane to within the noise. Wide windows win on a wall, and narrow ones on a bottle.
namespace rgif::plus {

/// Smooths `depth` in place. `unit` is scratch.
void level_waves(const Observation& seen, const Schedule& schedule, const SeedGrid& seeds,
                 const Plane& trust, Plane& depth, Plane& unit);

}  // namespace rgif::plus

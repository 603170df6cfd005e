#pragma once

#include "plus/samples/seeds.hpp"

/// A hole takes the consensus of the planes of the first seeds that sixteen rays from it meet. The
/// consensus leans to the far side, since what one camera of a pair cannot see is background.
namespace rgif::plus {

/// Puts those values into `depth`, in large holes and in place of the samples of doubted seeds.
/// `filled` gets how far each pixel is such a value, from 0 to 1.
void fill_from_planes(const Observation& seen, const SeedGrid& seeds, const Planes& guide,
                      float tolerance, Plane& depth, Plane& filled);

}  // namespace rgif::plus

#pragma once

#include "plus/samples/seeds.hpp"

/// A robust data term. Each sample becomes the guided weighted median of its neighbours,
///
///     argmin_u  own |u - y_i| + sum_j likeness_ij |u - y_j + slope . (j - i)|
///
/// in which its own weight falls from that of all others to that of one as `outliers` goes to 1.
namespace rgif::plus {

/// `filled` is from `fill_from_planes`. `scratch` and `depth` may change places.
void outvote(const Observation& seen, const Schedule& schedule, const SeedGrid& seeds,
             const Planes& guide, float tolerance, const Plane& trust, const Plane& filled,
             Plane& depth, Plane& scratch);

}  // namespace rgif::plus

#pragma once

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"
#include "plus/schedule.hpp"

namespace rgif::plus {

/// A robust data term. Each sample becomes the guided weighted median of its neighbours,
///
///     argmin_u  own |u - y_i| + sum_j likeness_ij |u - y_j + slope . (j - i)|
///
/// in which its own weight falls from that of all others to that of one as `outliers` goes to 1.
void outvote(const Observation& observation, const Schedule& schedule, SampleMaps& maps);

}  // namespace rgif::plus

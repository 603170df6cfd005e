#pragma once

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"
#include "plus/schedule.hpp"

namespace rgif::plus {

/// Each cell of a hole was filled by itself. This makes them agree, and moves no measurement.
void vote_in_holes(const Observation& observation, SampleMaps& maps);

/// A robust data term. Each sample becomes the guided weighted median of its neighbours,
///
///     argmin_u  own |u - y_i| + sum_j likeness_ij |u - y_j + slope . (j - i)|
///
/// in which its own weight falls from that of all others to a few hundredths as `outliers` goes
/// to 1.
void outvote(const Observation& observation, const Schedule& schedule, SampleMaps& maps);

}  // namespace rgif::plus

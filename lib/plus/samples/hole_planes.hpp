#pragma once

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"

namespace rgif::plus {

/// A hole takes the consensus of the planes of the first seeds that sixteen rays from it meet.
/// The consensus leans to the far side, since what one camera of a pair cannot see is background.
/// It goes into large holes, and in place of the samples of doubted seeds.
void fill_from_planes(const Observation& observation, SampleMaps& maps);

}  // namespace rgif::plus

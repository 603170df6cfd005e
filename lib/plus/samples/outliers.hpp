#pragma once

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"

namespace rgif::plus {

/// From 0 to 1: how far the samples may be wrong, as a stereo matcher's are. The signs are samples
/// that stand alone, and jumps beside the guide's edges. The seeds must be planted.
float estimate_outliers(const Observation& observation, const SampleMaps& maps);

}  // namespace rgif::plus

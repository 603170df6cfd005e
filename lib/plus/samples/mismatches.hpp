#pragma once

#include "plus/reading/observation.hpp"
#include "plus/samples/sample_maps.hpp"

/// Samples that are plainly wrong.
namespace rgif::plus {

/// A matcher's samples are most often wrong in speckles and on the rim of a hole, where its own
/// tests nearly failed. Takes their confidence away, as far as `observation.outliers` goes. A small
/// thing stays whole if its seeds agree with all that looks like them.
void drop_mismatches(const SampleMaps& maps, Observation& observation);

/// In any other map, a speckle is overruled only by its own surroundings: one surface encloses it,
/// and the guide shows that surface where the speckle is. It then takes that surface's depth, in
/// `maps.depth`.
void mend_speckles(const Observation& observation, SampleMaps& maps);

}  // namespace rgif::plus

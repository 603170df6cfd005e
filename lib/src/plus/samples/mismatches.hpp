#pragma once

#include "plus/samples/seeds.hpp"

namespace rgif::plus {

/// A matcher's samples are most often wrong in speckles and on the rim of a hole, where its own
/// tests nearly failed. Returns the confidence without those, as far as `seen.outliers` goes. A
/// small thing stays whole if its seeds agree with all that looks like them.
cv::Mat without_mismatches(const Observation& seen, const SeedGrid& seeds, float tolerance);

}  // namespace rgif::plus

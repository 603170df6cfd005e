#pragma once

#include "plus/constants.hpp"
#include "rgif/window.hpp"

namespace rgif::plus {

inline constexpr int kRings = 4;

/// Four rings of neighbours, from next door out to the reach: a wide stencil for few weights. The
/// outer rings turn from step to step, so that over the steps they see every direction. Weights are
/// scaled so that cutting along an edge costs the same at any reach.
/// `outer` is the weight of the outermost ring against the innermost.
Window ring_offsets(const Constants& constants, int directions, double outer, int steps_left);

}  // namespace rgif::plus

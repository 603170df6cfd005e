#pragma once

#include "core/kernels/pyramid_level.hpp"

/// The second half of hole filling.
namespace rgif::kernels {

/// Moves each value of `fine` by 1 - trust towards the mean of the 4 x 4 values of `coarse` around
/// it, weighted by distance, by `coarse.trust`, and by 1 / (1 + colour distance / scale)^2.
void push_level(const PyramidLevel& coarse, float colour_scale, PyramidLevel& fine);

}  // namespace rgif::kernels

#pragma once

#include "plus/reading/readings.hpp"
#include "rgif/plane.hpp"
#include "rgif/plus.hpp"
#include "rgif/prepare.hpp"

namespace rgif::plus {

/// Reads the samples' spacing, noise, quantity and kernel, where `options` leaves them open.
/// `guide` is luma and two chromas, or luma alone, in levels. About `patch_count` patches are
/// tested.
Readings observe(const Prepared& input, const Planes& guide, int patch_count,
                 const PlusOptions& options);

}  // namespace rgif::plus

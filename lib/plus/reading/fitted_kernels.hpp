#pragma once

#include <array>

#include "plus/reading/kernel_weights.hpp"

namespace rgif::plus {

/// The log odds of each kernel but the first against area means. `make fit FIT=kernels` writes
/// them.
extern const std::array<Signs, kKernels.size() - 1> kKernelOdds;

}  // namespace rgif::plus

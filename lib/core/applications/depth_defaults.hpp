#pragma once

#include "core/applications/rgif_algorithm.hpp"
#include "core/prepare/input_class.hpp"

namespace rgif {

/// RGIF for depth, where the user gives no parameters. For noisy depth that is the paper's row, and
/// for any other class the values that were tuned for it at the nearest factor.
RgifSetup depth_defaults(InputClass kind, double factor);

}  // namespace rgif

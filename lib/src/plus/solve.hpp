#pragma once

#include "plus/canvas.hpp"

namespace rgif::plus {

/// Runs every stage. The result is a view of the canvas, on the observation's scale. The canvas
/// must hold a guide, which this uses up.
cv::Mat solve(const Observation& seen, const Constants& constants, const Schedule& schedule,
              Canvas& canvas);

}  // namespace rgif::plus

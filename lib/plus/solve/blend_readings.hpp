#pragma once

#include <opencv2/core.hpp>

#include "plus/solve/workspace.hpp"
#include "rgif/plus.hpp"
#include "rgif/prepare.hpp"

namespace rgif::plus {

/// Solves one layer under each of its readings, and returns their weighted mean, on 0..255.
/// `summary` gets what was read.
cv::Mat blend_readings(const Prepared& input, const PlusOptions& options, Workspace& workspace,
                       PlusSummary& summary);

}  // namespace rgif::plus

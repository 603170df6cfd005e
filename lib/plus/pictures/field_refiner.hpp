#pragma once

#include <cstddef>
#include <opencv2/core.hpp>

#include "rgif/prepare.hpp"

namespace rgif::plus {

/// Moves a field's edges to the guide's. Within `reach` pixels of an edge of the field, and only
/// where the guide has one too, the values are in doubt, and are filled in from both sides under
/// the guide's weights. Elsewhere they stay as they are, enlarged linearly.
cv::Mat refine_field(const Prepared& input, int reach, std::size_t memory_limit);

}  // namespace rgif::plus

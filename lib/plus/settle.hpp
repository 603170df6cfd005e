#pragma once

#include <vector>

#include "rgif/plus.hpp"

namespace rgif::plus {

/// Fixes each open finding at the frames' median, or at their commonest choice.
PlusOptions with_typical_findings(PlusOptions options, const std::vector<PlusSummary>& frames);

}  // namespace rgif::plus

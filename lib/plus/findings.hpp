#pragma once

#include "rgif/plus.hpp"
#include "rgif/prepare.hpp"

namespace rgif::plus {

/// What is read from a frame. It solves only where there is a background, since the layers are
/// read as they are solved.
PlusSummary findings_of(const Prepared& input, const PlusOptions& options);

}  // namespace rgif::plus

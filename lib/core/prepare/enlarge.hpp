#pragma once

#include "rgif/prepare.hpp"

namespace rgif {

/// The second half of preparing a depth map. Given a depth map's samples, their confidence and the
/// guide, fills the samples' holes and sets the problem's target and confidence at the guide's
/// size.
void fill_and_enlarge(Prepared& prepared);

}  // namespace rgif

#pragma once

#include <algorithm>

namespace rgif::plus {

/// 0 at `none`, 1 at `full`, and straight between them; either may be the greater. Findings pass
/// through this in place of a threshold, so that a small change of input is a small change of
/// result.
inline float fade(float value, float none, float full) {
  return std::clamp((value - none) / (full - none), 0.0F, 1.0F);
}

}  // namespace rgif::plus

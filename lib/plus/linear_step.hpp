#pragma once

#include <algorithm>

namespace rgif::plus {

/// A soft threshold: 0 at `zero_at`, 1 at `one_at`, and straight between them. Either may be the
/// greater. Evidence passes through one in place of a comparison, so that a small change of input
/// is a small change of result.
struct LinearStep {
  float zero_at;
  float one_at;

  /// NaN gives 0.
  [[nodiscard]] float at(float value) const {
    return std::min(1.0F, std::max(0.0F, (value - zero_at) / (one_at - zero_at)));
  }
};

}  // namespace rgif::plus

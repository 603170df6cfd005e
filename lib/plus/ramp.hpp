#pragma once

#include <cmath>

namespace rgif::plus {

/// A value that moves geometrically over the reweighting steps.
struct Ramp {
  float first;
  float last;

  /// `progress` runs from 0 to 1.
  [[nodiscard]] float at(float progress) const { return first * std::pow(last / first, progress); }
};

}  // namespace rgif::plus

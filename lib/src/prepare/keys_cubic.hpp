#pragma once

#include <cmath>

namespace rgif {

/// Keys' cubic with a = -0.5, as MATLAB and Pillow have it.
inline double keys_cubic(double distance) {
  const double x = std::abs(distance);
  if (x <= 1) return (1.5 * x - 2.5) * x * x + 1;
  return x < 2 ? ((-0.5 * x + 2.5) * x - 4) * x + 2 : 0;
}

}  // namespace rgif

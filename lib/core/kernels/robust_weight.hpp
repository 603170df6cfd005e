#pragma once

#include <array>
#include <numbers>

#include "rgif/limits.hpp"
#include "rgif/options.hpp"
#include "rgif/plane.hpp"

/// What the kernels of the model's two terms share.
namespace rgif::kernels {

/// One value for each channel. The usual counts are compile-time constants, which keeps the values
/// in registers; a count of 0 stands for any other.
template <int Count, class Value>
using PerChannel = std::array<Value, Count == 0 ? kMaxSharedChannels : Count>;

/// A robust weight. The exponential's is 2^(rate * sum over channels of difference^2), with a rate
/// that is one number, times a per-pixel factor if there is a map. The other norms' take the same
/// lambda.
struct Rate {
  float rate = 0;
  const Plane* map = nullptr;
  Norm norm = Norm::kExponential;

  /// What takes that sum to t = (difference / lambda)^2.
  [[nodiscard]] float of_t() const { return -2 * std::numbers::ln2_v<float> * rate; }
};

// The kernels also sum "inliers", for the bandwidth's gradient (eq. 15). A pair counts as
// 1 - (d penalty / d lambda) / (4 lambda) of one: for the exponential, exp(-t / 2) (1 + t / 2).

}  // namespace rgif::kernels

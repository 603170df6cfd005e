#pragma once

#include <array>

#include "rgif/limits.hpp"
#include "rgif/plane.hpp"

/// What the kernels of the model's two terms share.
namespace rgif::kernels {

/// One value for each channel. The usual counts are compile-time constants, which keeps the values
/// in registers; a count of 0 stands for any other.
template <int Count, class Value>
using PerChannel = std::array<Value, Count == 0 ? kMaxSharedChannels : Count>;

/// The robust weight 2^(rate * sum over channels of difference^2), with a rate that is one number,
/// times a per-pixel factor if there is a map.
struct Rate {
  float rate = 0;
  const Plane* map = nullptr;
};

}  // namespace rgif::kernels

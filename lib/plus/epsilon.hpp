#pragma once

namespace rgif::plus {

/// Keeps a quotient finite where its divisor may be 0. It is far below a level, or a weight of 1.
inline constexpr float kEpsilon = 1e-6F;

/// Of a value: a few dozen roundings of a float, and far finer than any sensor's step.
inline constexpr float kFloatResolution = 4e-6F;

}  // namespace rgif::plus

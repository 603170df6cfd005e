#pragma once

#include <cstdint>

namespace rgif {

/// Inputs past these are refused before anything is allocated for them.
inline constexpr std::int64_t kMaxPixels = 250'000'000;
inline constexpr int kMaxRadius = 64;
inline constexpr int kMaxIterations = 100'000;
/// Channels that can share one set of weights. Filtered one by one, they have no limit.
inline constexpr int kMaxSharedChannels = 16;

}  // namespace rgif

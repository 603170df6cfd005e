#pragma once

#include <cstddef>
#include <vector>

/// Which frames of a recording decide what all of them share.
namespace rgif {

inline constexpr std::size_t kFramesForFindings = 7;

/// The places of at most so many frames, evenly spread from the first to the last.
std::vector<std::size_t> spread_over(std::size_t total, std::size_t most);

}  // namespace rgif

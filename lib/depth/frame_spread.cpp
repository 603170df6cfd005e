#include "depth/frame_spread.hpp"

#include <algorithm>

namespace rgif {

std::vector<std::size_t> spread_over(std::size_t total, std::size_t most) {
  const std::size_t count = std::min(total, most);
  std::vector<std::size_t> places(count);
  for (std::size_t i = 1; i < count; ++i) places[i] = i * (total - 1) / (count - 1);
  return places;
}

}  // namespace rgif

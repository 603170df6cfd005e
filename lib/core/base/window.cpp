#include "rgif/window.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace rgif {

Window gaussian_window(int radius, double sigma, int stride) {
  const auto kept = [&](int position) { return (radius - std::abs(position)) % stride == 0; };
  Window window;
  double full_total = 0;
  double kept_total = 0;
  // Columns outermost: consecutive offsets then write to different rows, which spares the
  // kernels a load that straddles a store still in flight.
  for (int dx = -radius; dx <= radius; ++dx) {
    for (int dy = -radius; dy <= radius; ++dy) {
      if (dx == 0 && dy == 0) continue;
      const double weight = std::exp(-(dx * dx + dy * dy) / (2 * sigma * sigma));
      full_total += weight;
      if (!kept(dx) || !kept(dy)) continue;
      kept_total += weight;
      window.push_back({dx, dy, static_cast<float>(weight)});
    }
  }
  if (kept_total > 0) {
    for (Offset& offset : window)
      offset.weight = static_cast<float>(offset.weight * (full_total / kept_total));
  }
  window.push_back({0, 0, 1});
  return window;
}

Window forward_half(const Window& window) {
  Window half;
  std::copy_if(window.begin(), window.end(), std::back_inserter(half), [](const Offset& offset) {
    return offset.dy > 0 || (offset.dy == 0 && offset.dx > 0);
  });
  return half;
}

int reach(const Window& window) {
  int largest = 0;
  for (const Offset& offset : window)
    largest = std::max({largest, std::abs(offset.dx), std::abs(offset.dy)});
  return largest;
}

}  // namespace rgif

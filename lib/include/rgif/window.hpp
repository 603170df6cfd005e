#pragma once

#include <vector>

namespace rgif {

/// A neighbour's position relative to the pixel, and its spatial weight omega (eq. 3).
struct Offset {
  int dx = 0;
  int dy = 0;
  float weight = 1;
};

using Window = std::vector<Offset>;

/// The (2 radius + 1)^2 window with its centre and unnormalised Gaussian weights.
/// A stride above 1 keeps every stride-th row and column, counted inwards from the rim, and the
/// centre; their weights are scaled so that the window's total stays the same.
Window gaussian_window(int radius, double sigma, int stride = 1);

/// One of each pair of opposite offsets, without the centre, so each pair of pixels appears once.
Window forward_half(const Window& window);

/// The largest |dx| or |dy|.
int reach(const Window& window);

}  // namespace rgif

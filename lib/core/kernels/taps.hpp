#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "rgif/plane.hpp"
#include "rgif/window.hpp"

namespace rgif::kernels {

/// A guide's margin holds this, so that pairs which leave the image get a weight of exactly 0.
inline constexpr float kOutsideGuide = 1e15F;

inline constexpr int kPrefetchWords = 1024;         ///< A page ahead hides the memory's latency.
inline constexpr int kPrefetchPixels = 3 * kBlock;  ///< The same for the rows under a window.

/// Where the first weights of column `x` are, in a row with that many words for each pixel.
inline std::ptrdiff_t first_word(int x, std::ptrdiff_t words) {
  if (words == 0) return 0;  // A window of one pixel has no weights to point into.
  return (x - x % kBlock) * words + x % kBlock;
}

/// The k with 2^(k x^2) = exp(-x^2 / (2 sigma^2)). It stays nonzero for an infinite sigma, so that
/// the penalty (1 - 2^(k x^2)) / k has its limit, the square.
inline float gaussian_rate(double sigma) {
  return static_cast<float>(-std::max(std::numbers::log2e / (2 * sigma * sigma), 1e-20));
}

/// Stands for the logarithm of 0: finite, so that sums with it are, and its power is exactly 0.
inline constexpr float kLog2OfNothing = -1000;

/// An offset as the kernels want it: a distance in memory, and the weight with its logarithm.
struct Tap {
  std::ptrdiff_t shift = 0;
  float weight = 0;
  float log2_weight = kLog2OfNothing;
};

/// The window's weights times `scale`, padded with a weightless tap to an even count.
inline std::vector<Tap> taps_of(const Window& window, const Grid& grid, float scale = 1) {
  std::vector<Tap> taps;
  for (const Offset& offset : window) {
    const float weight = scale * offset.weight;
    taps.push_back({offset.dy * grid.stride() + offset.dx, weight,
                    std::max(std::log2(weight), kLog2OfNothing)});
  }
  taps.resize(taps.size() + taps.size() % 2);
  return taps;
}

}  // namespace rgif::kernels

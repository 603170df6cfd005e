#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "rgif/plane.hpp"

namespace rgif::kernels {

/// One axis, between `fine` pixels and half as many, rounded up. The tables run on to whole blocks.
struct Halving {
  static constexpr int kTaps = 3;

  explicit Halving(int pixels) : fine(pixels), coarse((pixels + 1) / 2) {
    const bool odd = fine % 2 == 1;
    const auto share = [&](int parts) {
      return static_cast<float>(parts) / static_cast<float>(fine);
    };
    for (std::vector<float>& tap : shares) tap.resize(cv::alignSize(coarse, kBlock));
    for (int k = 0; k < coarse; ++k) {
      shares[0][k] = odd ? share(k) : 0;
      shares[1][k] = share(coarse);
      shares[2][k] = share(odd ? coarse - 1 - k : coarse);
    }
    for (int x = 0; x < static_cast<int>(cv::alignSize(fine, kBlock)); ++x) {
      const double centre = std::clamp((x + 0.5) * coarse / fine - 0.5, 0.0, coarse - 1.0);
      first.push_back(cvFloor(centre));
      past.push_back(static_cast<float>(centre - first.back()));
    }
  }

  int fine;
  int coarse;
  /// The area mean: what fine pixels 2k - 1, 2k and 2k + 1 give to coarse pixel k.
  std::array<std::vector<float>, kTaps> shares;
  /// Linear interpolation back: the coarse pixel before each fine one, and how far past it that is.
  std::vector<std::int32_t> first;
  std::vector<float> past;
};

}  // namespace rgif::kernels

#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

namespace rgif::plus {

/// The values of a square block, or its coefficients, row by row.
template <int N>
struct alignas(64) Block : std::array<float, std::size_t{N} * N> {};

/// The orthonormal DCT-II, which is JPEG's.
template <int N>
struct DctBasis {
  /// `taper` is from 0 to 1: how much less a block's rim counts than its centre, where blocks
  /// overlap.
  explicit DctBasis(double taper = 0) {
    for (int k = 0; k < N; ++k) {
      for (int n = 0; n < N; ++n) {
        const double wave =
            std::sqrt((k == 0 ? 1.0 : 2.0) / N) * std::cos(std::numbers::pi * k * (n + 0.5) / N);
        const auto share = [&](int at) {
          return 1 - taper + taper * std::sin(std::numbers::pi * (at + 0.5) / N);
        };
        forward[k * N + n] = forward_transposed[n * N + k] = static_cast<float>(wave);
        inverse[n * N + k] = inverse_transposed[k * N + n] = static_cast<float>(wave * share(n));
        window[k * N + n] = static_cast<float>(share(k) * share(n));
      }
    }
  }

  Block<N> forward;
  Block<N> forward_transposed;
  Block<N> inverse;  ///< With the window.
  Block<N> inverse_transposed;
  Block<N> window;
};

}  // namespace rgif::plus

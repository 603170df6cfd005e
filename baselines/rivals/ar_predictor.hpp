#pragma once

#include <cstddef>
#include <cstdint>
#include <opencv2/core.hpp>

#include "rgif/plane.hpp"
#include "rgif/window.hpp"
#include "rivals/ar.hpp"

namespace rgif::baselines {

/// The autoregressive model's matrix A, as bfloat16 weights and each row's exact inverse sum.
class ArPredictor {
 public:
  static constexpr int kWindowRadius = 4;
  static constexpr int kPatchRadius = 3;
  static constexpr int kPatchSide = 2 * kPatchRadius + 1;
  static constexpr int kMirrored = kWindowRadius + kPatchRadius;  ///< How far patches reach.

  /// The most that it holds at any time, for a grid with a margin of `kWindowRadius`.
  static double bytes(const Grid& grid);
  ArPredictor(const Plane& depth, const cv::Mat& guide, const ArOptions& options);

  /// product = (Id - A)^T (Id - A) x. That has a 17x17 stencil, so the factors are applied in turn.
  void multiply(const Plane& x, Plane& product);
  [[nodiscard]] Plane diagonal() const;

  /// Row `y`'s weights for the `k`th offset, between margins of zeros.
  [[nodiscard]] std::uint16_t* weights(int y, std::size_t k) const {
    return static_cast<std::uint16_t*>(weights_.data()) + (y * window.size() + k) * grid.stride() +
           grid.left_margin();
  }

  Grid grid;
  Window window;  ///< Without the centre.
  Plane inverse_sum;

 private:
  PageBuffer weights_;
  Plane scaled_error_;
};

}  // namespace rgif::baselines

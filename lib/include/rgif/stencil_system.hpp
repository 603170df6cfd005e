#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "rgif/plane.hpp"
#include "rgif/window.hpp"

namespace rgif {

/// The symmetric matrix `diag(mass) + Laplacian(w)`, where `w` holds the edge weights from each
/// pixel to its neighbours in a window. Only the forward half of `w` is stored, as bfloat16. A
/// Laplacian with rounded weights is still a Laplacian, so the rounding moves no constant and
/// breaks no symmetry.
class StencilSystem {
 public:
  /// `neighbours` is a forward half window that stays within the grid's margin.
  /// If `w` needs more than `max_weight_bytes`, only its first rows are stored. Such a system can
  /// do nothing with `w` but multiply, and gets the other rows from `recompute_row`.
  StencilSystem(const Grid& grid, Window neighbours, std::size_t max_weight_bytes = SIZE_MAX);

  [[nodiscard]] const Grid& grid() const { return mass.grid(); }
  [[nodiscard]] const Window& neighbours() const { return neighbours_; }

  /// Changes the window, and forgets the weights.
  void set_neighbours(Window neighbours);

  /// Writes the weights between row `y` and its neighbours at one offset into `weights[0..width)`.
  using RowWeights = std::function<void(int y, const Offset& offset, float* weights)>;
  /// Sets all of `w`, and `degree`. Weights of pairs that leave the image are ignored.
  void set_weights(const RowWeights& row_weights);
  /// The weight between pixel (x, y) and its `k`th neighbour.
  [[nodiscard]] float weight(int x, int y, int k) const;

  /// Raises the mass where a pixel, or a cluster of them, has next to none. That keeps the matrix
  /// positive definite; a pixel with no weight at all gets a zero correction.
  void make_definite();

  /// `product = matrix * x`. The margin of `x` must be finite.
  void multiply(const Plane& x, Plane& product) const;

  /// For kernels: the block of pixels from column `x`, as `words()` runs of `kBlock` words.
  /// Word `k` holds the weight of neighbour `2k` in its low half and of `2k + 1` in its high half.
  [[nodiscard]] std::uint32_t* block(int x, int y) const {
    const std::size_t first_pixel =
        static_cast<std::size_t>(y) * grid().padded_width() + x - x % kBlock;
    return static_cast<std::uint32_t*>(weights_.data()) + first_pixel * words() + x % kBlock;
  }
  [[nodiscard]] int words() const { return static_cast<int>(neighbours_.size() + 1) / 2; }
  [[nodiscard]] std::size_t row_words() const {
    return static_cast<std::size_t>(words()) * grid().padded_width();
  }
  [[nodiscard]] int stored_rows() const { return stored_rows_; }

  /// A plane on which the edge weights depend, roughly as 2^-(scale * difference)^2.
  struct Feature {
    const Plane* plane;
    float scale;
  };
  /// Optional, and on the same grid. The multilevel preconditioner groups pixels by these, and
  /// estimates the weights between groups. Poor ones cost iterations, but no accuracy.
  std::vector<Feature> features;

  Plane mass;
  Plane degree;  ///< Each pixel's sum of `w`, over both halves of the window.
  /// Writes the blocks of a row that is not stored.
  std::function<void(int y, std::uint32_t* blocks)> recompute_row;

 private:
  Window neighbours_;
  PageBuffer weights_;
  std::size_t capacity_ = 0;
  std::size_t max_weight_bytes_;
  int stored_rows_ = 0;
};

/// Calls `body(y)` for every row, in parallel, such that `body` may add to rows `y .. y + reach`.
/// The order of the additions to any one row does not depend on the number of threads.
void for_rows_scattering(int height, int reach, const std::function<void(int)>& body);

}  // namespace rgif

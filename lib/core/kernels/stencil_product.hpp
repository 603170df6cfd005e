#pragma once

#include <cstdint>
#include <vector>

#include "core/kernels/taps.hpp"

/// Rows of the matrix `diag(mass) + Laplacian(w)`. A row's weights come as one block for each
/// `kBlock` pixels: a run of `kBlock` words for each two taps, with a bfloat16 in each half word.
namespace rgif::kernels {

/// Rows that the product takes together; a system stores a multiple of them, or all.
inline constexpr int kRowsTogether = 8;

/// Of the smoothness window for depth, in the paper's table 1.
inline constexpr int kPaperRadius = 7;

/// Packs a row's weights, given as one padded row for each tap, and adds them to the `degree` of
/// both of their pixels.
void store_weights(const std::vector<Tap>& taps, int width, const float* rows,
                   std::uint32_t* weights, float* degree);

/// The product has a kernel of its own for it, so fast that it waits for memory.
bool is_papers_window(const Window& neighbours);

struct StencilRows {
  const Window& neighbours;
  const std::vector<Tap>& taps;
  const Plane& mass;
  int y;      ///< The first row.
  int count;  ///< At most `kRowsTogether`.
  const std::uint32_t* weights;
};

/// Adds the rows' share of `matrix * x` to `product`, in those rows and in those that they reach.
void multiply(const StencilRows& rows, const Plane& x, Plane& product);

}  // namespace rgif::kernels

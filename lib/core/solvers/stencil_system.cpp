#include "rgif/stencil_system.hpp"

#include <algorithm>
#include <bit>

#include "core/kernels/stencil_product.hpp"
#include "core/solvers/sweep.hpp"
#include "rgif/runtime.hpp"

namespace rgif {

StencilSystem::StencilSystem(const Grid& grid, Window neighbours, std::size_t max_weight_bytes)
    : mass(grid), degree(grid), max_weight_bytes_(max_weight_bytes) {
  set_neighbours(std::move(neighbours));
}

void StencilSystem::set_neighbours(Window neighbours) {
  CV_Assert(reach(neighbours) <= grid().margin);
  neighbours_ = std::move(neighbours);
  const std::size_t row_bytes = sizeof(std::uint32_t) * row_words();
  stored_rows_ = grid().size.height;
  if (row_bytes * stored_rows_ > max_weight_bytes_) {
    const auto rows = static_cast<int>(max_weight_bytes_ / row_bytes);
    stored_rows_ = rows - rows % kernels::kRowsTogether;
  }
  const std::size_t bytes = row_bytes * stored_rows_;
  if (bytes <= capacity_) return;
  weights_ = {};  // Frees the old weights first.
  weights_ = PageBuffer(bytes);
  capacity_ = bytes;
}

void StencilSystem::set_weights(const RowWeights& row_weights) {
  const cv::Size size = grid().size;
  const std::size_t padded = grid().padded_width();
  const std::vector<kernels::Tap> taps = kernels::taps_of(neighbours_, grid());
  degree.clear();
  for_rows_scattering(size.height, reach(neighbours_), [&](int y) {
    std::vector<float> rows(2 * padded * words());
    for (std::size_t k = 0; k < neighbours_.size(); ++k) {
      const Offset& offset = neighbours_[k];
      if (y + offset.dy >= size.height || std::abs(offset.dx) >= size.width) continue;
      float* weights = &rows[k * padded];
      row_weights(y, offset, weights);
      std::fill(weights, weights + std::max(0, -offset.dx), 0.0F);
      std::fill(weights + size.width - std::max(0, offset.dx), weights + padded, 0.0F);
    }
    kernels::store_weights(taps, grid().padded_width(), rows.data(), block(0, y), degree.row(y));
  });
}

float StencilSystem::weight(int x, int y, int k) const {
  const std::uint32_t word = block(x, y)[std::ptrdiff_t{k / 2} * kBlock];
  return std::bit_cast<float>(k % 2 == 0 ? word << 16U : word & 0xFFFF0000U);
}

void StencilSystem::make_definite() {
  constexpr float kLeastShare = 1e-7F;  // Of the degree: about what a float sum can resolve.
  constexpr float kLeastMass = 1e-20F;  // Its inverse is still a float.
  const int width = grid().size.width;
  parallel_for(grid().size.height, [&](int y) {
    float* masses = mass.row(y);
    const float* degrees = degree.row(y);
    for (int x = 0; x < width; ++x)
      masses[x] = std::max(masses[x], kLeastShare * degrees[x] + kLeastMass);
  });
}

void StencilSystem::multiply(const Plane& x, Plane& product) const {
  product.clear();
  sweep(grid().size.height, {product_stage(*this, x, product)});
}

void for_rows_scattering(int height, int reach, const std::function<void(int)>& body) {
  // A band writes into the next one only, so all even bands can run at once, and then all odd.
  const int band_height = static_cast<int>(cv::alignSize(reach + 1, 16));
  const int bands = (height + band_height - 1) / band_height;
  for (int parity = 0; parity < 2; ++parity) {
    parallel_for((bands + 1 - parity) / 2, [&](int index) {
      const int first = (2 * index + parity) * band_height;
      for (int y = first; y < std::min(height, first + band_height); ++y) body(y);
    });
  }
}

}  // namespace rgif

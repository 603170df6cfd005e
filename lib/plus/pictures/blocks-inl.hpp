// The transform of one block. Highway includes this file once for each instruction set.
#if defined(RGIF_BLOCKS_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef RGIF_BLOCKS_INL_HPP
#undef RGIF_BLOCKS_INL_HPP
#else
#define RGIF_BLOCKS_INL_HPP
#endif

#include <hwy/highway.h>

#include <array>
#include <cstddef>

#include "core/kernels/simd-inl.hpp"
#include "plus/pictures/block_sweep.hpp"
#include "plus/pictures/dct_basis.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

using plus::Block;
using plus::DctBasis;

/// Hands each vector of `left * right` to `take`, with its row and column. A product takes twice
/// the arithmetic of a fast transform, but no shuffle, and so is the quicker at these sizes.
template <int N, class Take>
HWY_INLINE void multiply_blocks(const Block<N>& left, const float* right,
                                std::ptrdiff_t right_stride, const Take& take) {
  constexpr int kRows = 8;  // Enough sums in flight to hide the latency.
  const hn::CappedTag<float, N> tag;
  constexpr int kWidth = static_cast<int>(hn::MaxLanes(tag));
  for (int top = 0; top < N; top += kRows) {
    for (int x = 0; x < N; x += kWidth) {
      std::array<hn::Vec<decltype(tag)>, kRows> sums;
      HWY_UNROLL(8)
      for (int row = 0; row < kRows; ++row) sums[row] = Zero(tag);
      HWY_UNROLL(4)
      for (int k = 0; k < N; ++k) {
        const auto line = LoadU(tag, right + k * right_stride + x);
        HWY_UNROLL(8)
        for (int row = 0; row < kRows; ++row)
          sums[row] = MulAdd(Set(tag, left[(top + row) * N + k]), line, sums[row]);
      }
      HWY_UNROLL(8)
      for (int row = 0; row < kRows; ++row) take(tag, sums[row], top + row, x);
    }
  }
}

template <int N>
HWY_INLINE void multiply_blocks(const Block<N>& left, const float* right,
                                std::ptrdiff_t right_stride, Block<N>& product) {
  multiply_blocks(left, right, right_stride,
                  [&](auto tag, auto sum, int y, int x)
                      HWY_ATTR RGIF_INLINE { StoreU(sum, tag, &product[y * N + x]); });
}

/// The coefficients of the block whose first pixel is `corner`.
template <int N>
HWY_NOINLINE void transform_block(const DctBasis<N>& basis, const plus::Padded& image,
                                  cv::Point corner, Block<N>& coefficients) {
  Block<N> columns;
  multiply_blocks(basis.forward, image.at(corner), image.stride(), columns);
  multiply_blocks(columns, basis.forward_transposed.data(), N, coefficients);
}

/// Adds the block with these coefficients to the sums.
template <int N>
HWY_NOINLINE void add_block(const DctBasis<N>& basis, const Block<N>& coefficients, float weight,
                            cv::Point corner, plus::BlockSums& sums) {
  Block<N> columns;
  multiply_blocks(basis.inverse, coefficients.data(), N, columns);
  float* const values = sums.values.at(corner);
  float* const weights = sums.weights.at(corner);
  const std::ptrdiff_t stride = sums.values.stride();
  multiply_blocks(
      columns, basis.inverse_transposed.data(), N,
      [&](auto tag, auto block, int y, int x) HWY_ATTR RGIF_INLINE {
        const std::ptrdiff_t at = y * stride + x;
        const auto window = LoadU(tag, &basis.window[y * N + x]);
        StoreU(MulAdd(block, Set(tag, weight), LoadU(tag, values + at)), tag, values + at);
        StoreU(MulAdd(window, Set(tag, weight), LoadU(tag, weights + at)), tag, weights + at);
      });
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

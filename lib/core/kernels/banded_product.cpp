#include "core/kernels/banded_product.hpp"

#include <array>

#include "rgif/plane.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/banded_product.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// One block of `sum_t weights[t] * rows[t * stride]`.
HWY_INLINE void mix_block(const float* rows, std::ptrdiff_t stride, const float* weights, int taps,
                          float* out) {
  std::array<Floats, kBlock / kLanes> sums;
  for (Floats& sum : sums) sum = splat(0);
  for (int t = 0; t < taps; ++t, rows += stride) {
    for (std::size_t i = 0; i < sums.size(); ++i)
      sums[i] = MulAdd(splat(weights[t]), load(rows + i * kLanes), sums[i]);
  }
  for (std::size_t i = 0; i < sums.size(); ++i) store(sums[i], out + i * kLanes);
}

void mix_rows_in(const float* rows, std::ptrdiff_t stride, const float* weights, int taps,
                 int width, float* out) {
  for (int x = 0; x < width; x += kBlock) mix_block(rows + x, stride, weights, taps, out + x);
}

void gather_band_in(const float* in, const int* first, const float* entries, int taps, int count,
                    float* out) {
  const hn::CappedTag<float, 4> four;  // Kernels are short, and mostly multiples of four long.
  const int lanes = static_cast<int>(hn::Lanes(four));
  for (int i = 0; i < count; ++i, entries += taps) {
    const float* values = in + first[i];
    auto sums = hn::Zero(four);
    int t = 0;
    for (; t + lanes <= taps; t += lanes)
      sums = MulAdd(hn::LoadU(four, entries + t), hn::LoadU(four, values + t), sums);
    float sum = t == 0 ? 0 : hn::GetLane(hn::SumOfLanes(four, sums));
    for (; t < taps; ++t) sum += entries[t] * values[t];
    out[i] = sum;
  }
}

void spread_band_in(const float* in, const int* first, const float* entries, int taps, int blocks,
                    float* out) {
  for (int block = 0; block < blocks; ++block)
    mix_block(entries + block * taps * kBlock, kBlock, in + first[block], taps,
              out + block * kBlock);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(mix_rows_in);
HWY_EXPORT(gather_band_in);
HWY_EXPORT(spread_band_in);

void mix_rows(const float* rows, std::ptrdiff_t stride, const float* weights, int taps, int width,
              float* out) {
  HWY_DYNAMIC_DISPATCH(mix_rows_in)(rows, stride, weights, taps, width, out);
}

void gather_band(const float* in, const int* first, const float* entries, int taps, int count,
                 float* out) {
  HWY_DYNAMIC_DISPATCH(gather_band_in)(in, first, entries, taps, count, out);
}

void spread_band(const float* in, const int* first, const float* entries, int taps, int blocks,
                 float* out) {
  HWY_DYNAMIC_DISPATCH(spread_band_in)(in, first, entries, taps, blocks, out);
}

}  // namespace rgif::kernels
#endif

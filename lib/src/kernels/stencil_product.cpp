#include "kernels/stencil_product.hpp"

#include <hwy/cache_control.h>

#include <algorithm>

#include "kernels/taps.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/stencil_product.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

// Each stored weight is read once and serves both of its pixels. Working on differences keeps the
// product exact for a constant `x`.
HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

// At most 8 lanes: a wider unaligned store always splits a cache line, and is slower.
using NarrowTag = hn::CappedTag<float, 8>;
using Narrow = hn::Vec<NarrowTag>;
constexpr int kNarrowLanes = static_cast<int>(hn::MaxLanes(NarrowTag()));
constexpr int kPaperRadius = 7;

HWY_INLINE Narrow get(const float* from) { return hn::LoadU(NarrowTag(), from); }
HWY_INLINE void put(Narrow value, float* to) { hn::StoreU(value, NarrowTag(), to); }

/// Hides where a pointer came from. GCC would otherwise keep dozens of offsets on the stack.
template <class T>
HWY_INLINE T* opaque(T* pointer) {
  asm("" : "+r"(pointer));
  return pointer;
}

/// One row, for any window.
void multiply_row(const StencilSystem& system, const Tap* taps, int y, const std::uint32_t* weights,
                  const float* x, float* product) {
  const std::ptrdiff_t words = system.words();
  const int width = system.grid().padded_width();
  const float* mass = system.mass.row(y);
  for (int i = 0; i < width; i += kNarrowLanes) {
    const Narrow centre = get(x + i);
    Narrow sum_low = get(mass + i) * centre;
    Narrow sum_high = hn::Zero(NarrowTag());
    const std::uint32_t* word = weights + (i - i % kBlock) * words + i % kBlock;
    for (const Tap* tap = taps; tap < taps + 2 * words; tap += 2, word += kBlock) {
      hwy::Prefetch(word + kPrefetchWords);
      const std::ptrdiff_t low_at = i + tap[0].shift;
      const std::ptrdiff_t high_at = i + tap[1].shift;
      const Narrow low = load_packed(NarrowTag(), word, false) * (get(x + low_at) - centre);
      const Narrow high = load_packed(NarrowTag(), word, true) * (get(x + high_at) - centre);
      sum_low -= low;
      sum_high -= high;
      put(get(product + low_at) + low, product + low_at);
      put(get(product + high_at) + high, product + high_at);
    }
    put(get(product + i) + (sum_low + sum_high), product + i);
  }
}

/// A vector of pixels in each of `kRowsTogether` rows. Their windows overlap, so one load and one
/// store of a neighbour serve them all, which leaves the product bound by memory alone.
struct RowGroup {
  /// One column of the window: `Length` neighbours downwards from `x`. Its first weight is in the
  /// high half of its word if `StartsHigh`.
  template <int Length, bool StartsHigh>
  HWY_INLINE void add_column(const float* x, float* product) {
    std::array<const std::uint32_t*, kRowsTogether> weights;
    HWY_UNROLL(4)
    for (int row = 0; row < kRowsTogether; ++row) {
      weights[row] = opaque(words + row * row_words);
      hwy::Prefetch(weights[row] + lead);
      hwy::Prefetch(weights[row] + lead + kBlock);
    }
    HWY_UNROLL(16)
    for (int below = 0; below < Length + kRowsTogether - 1; ++below) {
      const Narrow neighbour = get(x);
      Narrow gathered = get(product);
      HWY_UNROLL(4)
      for (int row = 0; row < kRowsTogether; ++row) {
        if (below < row || below - row >= Length) continue;
        const int half = below - row + (StartsHigh ? 1 : 0);
        const Narrow weight =
            load_packed(NarrowTag(), weights[row] + half / 2 * kBlock, half % 2 == 1);
        const Narrow step = neighbour - centre[row];
        gathered = MulAdd(weight, step, gathered);
        sum[row] = NegMulAdd(weight, step, sum[row]);
      }
      put(gathered, product);
      x = opaque(x + stride);
      product = opaque(product + stride);
    }
    constexpr int kAdvance = (Length + (StartsHigh ? 1 : 0)) / 2 * kBlock;
    words += kAdvance;
    lead += Length * kNarrowLanes / 2 - kAdvance;
  }

  std::array<Narrow, kRowsTogether> centre;
  std::array<Narrow, kRowsTogether> sum;
  const std::uint32_t* words;
  /// From `words` to the prefetch, which moves evenly through memory, where `words` goes over each
  /// block once for each vector in it.
  std::ptrdiff_t lead;
  std::ptrdiff_t stride;
  std::ptrdiff_t row_words;
};

/// `kRowsTogether` rows, for the full window of the paper's radius.
void multiply_rows(const StencilSystem& system, int y, const std::uint32_t* weights, const float* x,
                   float* product) {
  const std::ptrdiff_t words = system.words();
  const std::ptrdiff_t stride = system.grid().stride();
  const int width = system.grid().padded_width();
  RowGroup group;
  group.stride = stride;
  group.row_words = words * width;
  for (int i = 0; i < width; i += kNarrowLanes) {
    for (int row = 0; row < kRowsTogether; ++row) {
      group.centre[row] = get(x + row * stride + i);
      group.sum[row] = get(system.mass.row(y + row) + i) * group.centre[row];
    }
    group.words = weights + (i - i % kBlock) * words + i % kBlock;
    group.lead = weights + i * words + kPrefetchWords - group.words;
    // Up to the centre, columns start one row down; two of them fill a whole number of words.
    for (std::ptrdiff_t at = i + stride - kPaperRadius; at < i + stride; at += 2) {
      group.add_column<kPaperRadius, false>(x + at, product + at);
      group.add_column<kPaperRadius, true>(x + at + 1, product + at + 1);
    }
    for (int at = i + 1; at <= i + kPaperRadius; ++at)
      group.add_column<kPaperRadius + 1, false>(x + at, product + at);
    for (int row = 0; row < kRowsTogether; ++row)
      put(get(product + row * stride + i) + group.sum[row], product + row * stride + i);
  }
}

bool is_papers_window(const Window& neighbours) {
  static const Window full = forward_half(gaussian_window(kPaperRadius, 1));
  return std::equal(neighbours.begin(), neighbours.end(), full.begin(), full.end(),
                    [](const Offset& a, const Offset& b) { return a.dx == b.dx && a.dy == b.dy; });
}

void multiply_group(const StencilSystem& system, const Tap* taps, int y, int rows,
                    const std::uint32_t* weights, const Plane& x, Plane& product) {
  if (rows == kRowsTogether && is_papers_window(system.neighbours()))
    return multiply_rows(system, y, weights, x.row(y), product.row(y));
  for (int row = y; row < y + rows; ++row, weights += system.row_words())
    multiply_row(system, taps, row, weights, x.row(row), product.row(row));
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(multiply_group);

void multiply(const StencilSystem& system, const Plane& x, Plane& product) {
  const std::vector<Tap> taps = taps_of(system.neighbours(), system.grid());
  const int height = system.grid().size.height;
  product.clear();
  // Bands start at multiples of 16 rows, so no group lies in two.
  for_rows_scattering(height, reach(system.neighbours()), [&](int y) {
    if (y % kRowsTogether != 0) return;
    const int rows = std::min(kRowsTogether, height - y);
    const bool stored = y < system.stored_rows();
    cv::Mat_<int> spare(stored ? 0 : rows, static_cast<int>(system.row_words()));
    for (int row = 0; row < spare.rows; ++row)
      system.recompute_row(y + row, spare.ptr<std::uint32_t>(row));
    const std::uint32_t* weights = stored ? system.block(0, y) : spare.ptr<std::uint32_t>();
    HWY_DYNAMIC_DISPATCH(multiply_group)(system, taps.data(), y, rows, weights, x, product);
  });
}

}  // namespace rgif::kernels
#endif

#include "core/kernels/stencil_product.hpp"

#include <hwy/cache_control.h>

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/stencil_product.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

// Each stored weight is read once and serves both of its pixels. Working on differences keeps the
// product exact for a constant `x`.
HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

void store_weights_row(const std::vector<Tap>& taps, int width, const float* rows,
                       std::uint32_t* weights, float* degree) {
  const std::ptrdiff_t words = std::ssize(taps) / 2;
  for (int i = 0; i < width; i += kLanes) {
    std::uint32_t* block = weights + first_word(i, words);
    Floats sum = splat(0);
    for (std::ptrdiff_t k = 0; k < words; ++k) {
      const Floats low = load(rows + 2 * k * width + i);
      const Floats high = load(rows + (2 * k + 1) * width + i);
      store_packed(low, high, block + k * kBlock);
      sum += low + high;
      add_to(degree + i + taps[2 * k].shift, low);
      add_to(degree + i + taps[2 * k + 1].shift, high);
    }
    add_to(degree + i, sum);
  }
}

/// Hides where a pointer came from. GCC would otherwise keep dozens of offsets on the stack.
template <class T>
HWY_INLINE T* opaque(T* pointer) {
  asm("" : "+r"(pointer));
  return pointer;
}

/// `N` vectors of one row from column `i`, for any window. Taking several keeps a load of the
/// product far from the last store that it overlaps, which it would have to wait for.
template <int N>
HWY_INLINE void multiply_vectors(const std::vector<Tap>& taps, int i, const std::uint32_t* weights,
                                 const float* mass, const float* x, float* product) {
  const std::ptrdiff_t words = std::ssize(taps) / 2;
  const std::ptrdiff_t lead = kPrefetchWords + words * N * kLanes;
  Batch<N> centre;
  std::array<Batch<N>, 2> sums;  // Of the low and of the high halves.
  std::array<const std::uint32_t*, N> word;
  HWY_UNROLL(4)
  for (int n = 0; n < N; ++n) {
    const int at = i + n * kLanes;
    centre[n] = load(x + at);
    sums[0][n] = load(mass + at) * centre[n];
    sums[1][n] = splat(0);
    word[n] = weights + first_word(at, words);
  }
  const Tap* tap = taps.data();
  for (std::ptrdiff_t k = 0; k < words * kBlock; k += kBlock) {
    HWY_UNROLL(2)
    for (int half = 0; half < 2; ++half, ++tap) {
      std::ptrdiff_t at = i + tap->shift;
      HWY_UNROLL(4)
      for (int n = 0; n < N; ++n, at += kLanes) {
        if (half == 0 && n * kLanes % kBlock == 0) hwy::Prefetch(word[n] + k + lead);
        const Floats weight = load_packed(FloatTag(), word[n] + k, half == 1);
        const Floats step = load(x + at) - centre[n];
        sums[half][n] = NegMulAdd(weight, step, sums[half][n]);
        store(MulAdd(weight, step, load(product + at)), product + at);
      }
    }
  }
  HWY_UNROLL(4)
  for (int n = 0; n < N; ++n) add_to(product + (i + n * kLanes), sums[0][n] + sums[1][n]);
}

void multiply_row(const std::vector<Tap>& taps, int width, const std::uint32_t* weights,
                  const float* mass, const float* x, float* product) {
  constexpr int kTogether = 4;
  int i = 0;
  for (; i + kTogether * kLanes <= width; i += kTogether * kLanes)
    multiply_vectors<kTogether>(taps, i, weights, mass, x, product);
  for (; i < width; i += kLanes) multiply_vectors<1>(taps, i, weights, mass, x, product);
}

constexpr int kGroupRows = kLanes == kBlock ? 8 : 4;  // As many as the registers hold.

/// A vector of pixels in each of `kGroupRows` rows. Their windows overlap, so one load and one
/// store of a neighbour serve them all, which leaves the product bound by memory alone.
struct RowGroup {
  /// One column of the window: `Length` neighbours downwards from `x`. Its first weight is in the
  /// high half of its word if `StartsHigh`.
  template <int Length, bool StartsHigh>
  HWY_INLINE void add_column(const float* x, float* product) {
    constexpr int kWords = (Length + (StartsHigh ? 1 : 0)) / 2;
    std::array<const std::uint32_t*, kGroupRows> weights;
    HWY_UNROLL(8)
    for (int row = 0; row < kGroupRows; ++row) weights[row] = opaque(words + row * row_words);
    HWY_UNROLL(16)
    for (int below = 0; below < Length + kGroupRows - 1; ++below) {
      HWY_UNROLL(4)
      for (int line = 0; line < kWords * kLanes; line += kBlock) {
        if (below < kGroupRows)
          hwy::Prefetch(weights[below] + (kLanes == kBlock ? kLead : lead) + line);
      }
      const Floats neighbour = load(x);
      Floats gathered = load(product);
      HWY_UNROLL(8)
      for (int row = 0; row < kGroupRows; ++row) {
        if (below < row || below - row >= Length) continue;
        const int half = below - row + (StartsHigh ? 1 : 0);
        const Floats weight =
            load_packed(FloatTag(), weights[row] + half / 2 * kBlock, half % 2 == 1);
        const Floats step = neighbour - centre[row];
        gathered = MulAdd(weight, step, gathered);
        sum[row] = NegMulAdd(weight, step, sum[row]);
      }
      store(gathered, product);
      x = opaque(x + stride);
      product = opaque(product + stride);
    }
    words += std::ptrdiff_t{kWords} * kBlock;
    lead += std::ptrdiff_t{kWords} * (kLanes - kBlock);
  }

  static constexpr int kLead =
      2048 / kGroupRows;  // Words. All rows' leads together must fit in the first cache.

  std::array<Floats, kGroupRows> centre;
  std::array<Floats, kGroupRows> sum;
  const std::uint32_t* words;
  /// From `words` to the prefetch, which moves evenly through memory, where `words` goes over each
  /// block once for each vector in it.
  std::ptrdiff_t lead;
  std::ptrdiff_t stride;
  std::ptrdiff_t row_words;
};

/// `kGroupRows` rows, for the full window of the paper's radius.
void multiply_rows(const Grid& grid, const std::uint32_t* weights, const float* mass,
                   const float* x, float* product) {
  constexpr std::ptrdiff_t kWords = std::ptrdiff_t{kPaperRadius} * (kPaperRadius + 1);
  const std::ptrdiff_t stride = grid.stride();
  const int width = grid.padded_width();
  RowGroup group;
  group.stride = stride;
  group.row_words = kWords * width;
  for (int i = 0; i < width; i += kLanes) {
    // The weights have pushed these rows out of the cache since the last group.
    HWY_UNROLL(16)
    for (int row = 0; row < kGroupRows + kPaperRadius; ++row) {
      if (i % kBlock == 0) hwy::Prefetch(x + row * stride + i + kPrefetchPixels);
      if ((i + kLanes) % kBlock == 0) hwy::Prefetch(product + row * stride + i + kPrefetchPixels);
    }
    HWY_UNROLL(8)
    for (int row = 0; row < kGroupRows; ++row) {
      hwy::Prefetch(mass + row * stride + i + kPrefetchPixels);
      group.centre[row] = load(x + row * stride + i);
      group.sum[row] = load(mass + row * stride + i) * group.centre[row];
    }
    group.words = weights + first_word(i, kWords);
    group.lead = i * kWords - first_word(i, kWords) + RowGroup::kLead;
    // Up to the centre, columns start one row down; two of them fill a whole number of words.
    for (std::ptrdiff_t at = i + stride - kPaperRadius; at < i + stride; at += 2) {
      group.add_column<kPaperRadius, false>(x + at, product + at);
      group.add_column<kPaperRadius, true>(x + at + 1, product + at + 1);
    }
    for (int at = i + 1; at <= i + kPaperRadius; ++at)
      group.add_column<kPaperRadius + 1, false>(x + at, product + at);
    HWY_UNROLL(8)
    for (int row = 0; row < kGroupRows; ++row) add_to(product + row * stride + i, group.sum[row]);
  }
}

void multiply_group(const StencilRows& rows, const Plane& x, Plane& product) {
  const int width = x.grid().padded_width();
  const int together =
      rows.count == kRowsTogether && is_papers_window(rows.neighbours) ? kGroupRows : 1;
  const std::uint32_t* weights = rows.weights;
  for (int y = rows.y; y < rows.y + rows.count; y += together) {
    if (together > 1) {
      multiply_rows(x.grid(), weights, rows.mass.row(y), x.row(y), product.row(y));
    } else {
      multiply_row(rows.taps, width, weights, rows.mass.row(y), x.row(y), product.row(y));
    }
    weights += rows.taps.size() / 2 * width * together;
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(store_weights_row);
HWY_EXPORT(multiply_group);

bool is_papers_window(const Window& neighbours) {
  static const Window full = forward_half(gaussian_window(kPaperRadius, 1));
  return std::equal(neighbours.begin(), neighbours.end(), full.begin(), full.end(),
                    [](const Offset& a, const Offset& b) { return a.dx == b.dx && a.dy == b.dy; });
}

void store_weights(const std::vector<Tap>& taps, int width, const float* rows,
                   std::uint32_t* weights, float* degree) {
  HWY_DYNAMIC_DISPATCH(store_weights_row)(taps, width, rows, weights, degree);
}

void multiply(const StencilRows& rows, const Plane& x, Plane& product) {
  HWY_DYNAMIC_DISPATCH(multiply_group)(rows, x, product);
}

}  // namespace rgif::kernels
#endif

#include "plus/kernels/edge_weights.hpp"

#include <hwy/cache_control.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <opencv2/core.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "plus/kernels/edge_weights.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// x^-power for x >= 1 in four instructions. A float's bits, read as an integer, are its logarithm
/// with straight lines between the powers of two; scaling them gives the power. The result is
/// continuous, falls with x, and is within 6% times (1 + power): enough to shape a weight.
class RoughPower {
 public:
  HWY_INLINE explicit RoughPower(Floats power)
      : scale_(power * splat(-1.0F / 256)),
        offset_(MulAdd(power, splat(kOne), splat(kOne + kShifter))) {}

  HWY_INLINE Floats operator()(Floats x) const {
    const Floats bits = ConvertTo(FloatTag(), BitCast(hn::RebindToSigned<FloatTag>(), x));
    const Floats shifted = Max(MulAdd(bits, scale_, offset_), splat(kShifter + kLeast));
    return BitCast(FloatTag(), hn::ShiftLeft<8>(BitCast(WordTag(), shifted)));
  }

 private:
  static constexpr float kOne = 0x3F8000;    ///< The bits of 1.0, over 256.
  static constexpr float kLeast = 0x200000;  ///< Those of 2^-63, so that products stay normal.
  static constexpr float kShifter = 0x1p23;  ///< Adding it leaves an integer in the lowest bits.

  Floats scale_;
  Floats offset_;
};

/// The edges of one row, as distances in memory.
struct EdgeRow {
  EdgeRow(const EdgeGraph& graph, int y)
      : count(static_cast<int>(graph.offsets.size())), width(graph.noise.grid().padded_width()) {
    for (int k = 0; k < count; ++k) {
      const Offset& offset = graph.offsets[k];
      shift[k] = offset.dy * graph.noise.grid().stride() + offset.dx;
      dx[k] = static_cast<float>(offset.dx);
      dy[k] = static_cast<float>(offset.dy);
      words[k / 2] = graph.weights[k / 2].row(y);
    }
  }

  /// A word's low half. The high half is used as it is: the bits below it move it by under 1%,
  /// and alike for both of its pixels.
  static HWY_INLINE Floats low(Floats word) {
    return BitCast(FloatTag(), hn::ShiftLeft<16>(BitCast(WordTag(), word)));
  }

  /// Calls `use(k, forward weight, backward weight)` for the group of edges from `first`, of the
  /// pixels from `x`.
  template <class Use>
  HWY_INLINE void for_group(int first, int x, const Use& use) const {
#pragma GCC unroll 2
    for (int k = 0; k < kEdgeGroup; k += 2) {
      const float* word = words[(first + k) / 2] + x;
      hwy::Prefetch(word + kAhead);
      const Floats forward = load(word);
      use(first + k, low(forward), low(load(word - shift[first + k])));
      use(first + k + 1, forward, load(word - shift[first + k + 1]));
    }
  }

  static constexpr int kAhead = 512;  ///< Words; the weights come from beyond the second cache.

  int count;
  int width;
  std::array<std::ptrdiff_t, kMaxEdges> shift{};
  std::array<float, kMaxEdges> dx{};
  std::array<float, kMaxEdges> dy{};
  std::array<const float*, kMaxEdges / 2> words{};
};

template <int Channels>
void weigh_edges_with(EdgeGraph& graph, const WeightShape& shape, const Plane& estimate, int y) {
  const EdgeRow row(graph, y);
  std::array<const float*, Channels> guide{};
  for (int c = 0; c < Channels; ++c) guide[c] = graph.guide[c].row(y);
  const float *depth = estimate.row(y), *emphasis = graph.emphasis.row(y);
  const float *slope_x = graph.slope_x.row(y), *slope_y = graph.slope_y.row(y);
  const RoughPower depth_term(splat(shape.depth_power));
  const RoughPower colour_term(splat(shape.colour_power));
  const Floats cut_off = splat(shape.cut_off);
  const Floats floor = splat(shape.colour_floor);
  cv::AutoBuffer<float, 4096> buffer(row.width);
  float* rate = buffer.data();
  for (int x = 0; x < row.width; x += kLanes) {
    store(splat(1) /
              MulAdd(splat(shape.delta_noise), load(graph.noise.row(y) + x), splat(shape.delta)),
          rate + x);
  }
  for (int k = 0; k < row.count; k += 2) {
    auto* words = reinterpret_cast<std::uint32_t*>(graph.weights[k / 2].row(y));
    const std::array scale{graph.offsets[k].weight, graph.offsets[k + 1].weight};
    const std::array dx{row.dx[k], row.dx[k + 1]};
    const std::array dy{row.dy[k], row.dy[k + 1]};
    const std::array shift{row.shift[k], row.shift[k + 1]};
    for (int x = 0; x < row.width; x += kLanes) {
      const auto weigh = [&](int half) HWY_ATTR {
        const std::ptrdiff_t j = x + shift[half];
        Floats colour = splat(1);
        for (int c = 0; c < Channels; ++c) {
          const Floats step = load(guide[c] + j) - load(guide[c] + x);
          colour = MulAdd(step, step, colour);
        }
        const Floats expected = MulAdd(load(slope_x + x), splat(dx[half]),
                                       MulAdd(load(slope_y + x), splat(dy[half]), load(depth + x)));
        const Floats difference = (load(depth + j) - expected) * load(rate + x);
        const Floats square = difference * difference;
        return depth_term(MulAdd(MulAdd(cut_off, square, splat(1)), square, splat(1))) *
               (colour_term(colour) + floor) *
               (splat(scale[half]) * load(emphasis + x) * load(emphasis + j));
      };
      const Floats low = weigh(0);
      store_packed(low, weigh(1), words + x);
    }
  }
}

void weigh_edges_row(EdgeGraph& graph, const WeightShape& shape, const Plane& estimate, int y) {
  (graph.guide.size() == 1 ? weigh_edges_with<1> : weigh_edges_with<3>)(graph, shape, estimate, y);
}

void sum_edges_row(const EdgeGraph& graph, int y, float length, float damping, float* step,
                   float* force) {
  const EdgeRow row(graph, y);
  const float* slope_x = graph.slope_x.row(y);
  const float* slope_y = graph.slope_y.row(y);
  std::fill_n(step, row.width, damping);
  std::fill_n(force, row.width, 0.0F);
  for (int first = 0; first < row.count; first += kEdgeGroup) {
    for (int x = 0; x < row.width; x += kLanes) {
      Floats degree = load(step + x);
      Floats pull = splat(0);
      row.for_group(first, x, [&](int k, Floats forward, Floats backward) HWY_ATTR {
        // An edge expects the rise that the mean of its two ends' slopes gives.
        const auto rise = [&](std::ptrdiff_t j) HWY_ATTR {
          return MulAdd(load(slope_x + j), splat(row.dx[k]), load(slope_y + j) * splat(row.dy[k]));
        };
        const Floats own = rise(x);
        degree += forward + backward;
        pull += MulSub(backward, own + rise(x - row.shift[k]),
                       forward * (own + rise(x + row.shift[k])));
      });
      store(degree, step + x);
      store(MulAdd(pull, splat(0.5F), load(force + x)), force + x);
    }
  }
  for (int x = 0; x < row.width; x += kLanes) store(splat(length) / load(step + x), step + x);
}

void relax_row(const EdgeGraph& graph, int y, float momentum, const float* step, const float* force,
               const float* estimate, float* other) {
  const EdgeRow row(graph, y);
  for (int x = 0; x < row.width; x += kLanes) {
    const Floats centre = load(estimate + x);
    store(MulAdd(load(step + x), load(force + x),
                 MulAdd(splat(momentum), centre - load(other + x), centre)),
          other + x);
  }
  for (int first = 0; first < row.count; first += kEdgeGroup) {
    for (int x = 0; x < row.width; x += kLanes) {
      const float* at = estimate + x;
      const Floats centre = load(at);
      Floats ahead = splat(0);
      Floats behind = splat(0);
      row.for_group(first, x, [&](int k, Floats forward, Floats backward) HWY_ATTR {
        ahead = MulAdd(forward, load(at + row.shift[k]) - centre, ahead);
        behind = MulAdd(backward, load(at - row.shift[k]) - centre, behind);
      });
      store(MulAdd(load(step + x), ahead + behind, load(other + x)), other + x);
    }
  }
}

void set_gains_row(int width, GainScales scales, const float* steps, const float* confidence,
                   // The first gain is 0, and so is its multiplier.
                   const float* noise_variance, float* variance, float* gain, float* multiplier) {
  constexpr float kLeastGain = 1e-30F;
  for (int x = 0; x < width; x += kLanes) {
    const Floats data_variance = splat(scales.variance) * load(noise_variance + x);
    const Floats next = IfThenElseZero(
        load(confidence + x) > splat(0),
        splat(scales.overshoot) / MulAdd(splat(scales.coverage), load(steps + x), data_variance));
    store(load(multiplier + x) * next / (load(gain + x) + splat(kLeastGain)), multiplier + x);
    store(data_variance, variance + x);
    store(next, gain + x);
  }
}

void update_multipliers_row(int width, const float* samples, const float* gain,
                            const float* variance, float* multiplier, float* change) {
  for (int x = 0; x < width; x += kLanes) {
    const Floats before = load(multiplier + x);
    const Floats step = load(gain + x) *
                        NegMulAdd(load(variance + x), before, load(samples + x) - load(change + x));
    store(step, change + x);
    store(before + step, multiplier + x);
  }
}

void apply_pull_row(int width, const float* pull, const float* step, float low, float high,
                    float* force, float* estimate) {
  for (int x = 0; x < width; x += kLanes) {
    add_to(force + x, load(pull + x));
    const Floats moved = MulAdd(load(step + x), load(pull + x), load(estimate + x));
    store(Min(Max(moved, splat(low)), splat(high)), estimate + x);
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(weigh_edges_row);
HWY_EXPORT(sum_edges_row);
HWY_EXPORT(relax_row);
HWY_EXPORT(set_gains_row);
HWY_EXPORT(update_multipliers_row);
HWY_EXPORT(apply_pull_row);

void weigh_edges(EdgeGraph& graph, const WeightShape& shape, const Plane& estimate, int y) {
  HWY_DYNAMIC_DISPATCH(weigh_edges_row)(graph, shape, estimate, y);
}

void sum_edges(const EdgeGraph& graph, int y, float length, float damping, float* step,
               float* force) {
  HWY_DYNAMIC_DISPATCH(sum_edges_row)(graph, y, length, damping, step, force);
}

void relax(const EdgeGraph& graph, int y, float momentum, const float* step, const float* force,
           const float* estimate, float* other) {
  HWY_DYNAMIC_DISPATCH(relax_row)(graph, y, momentum, step, force, estimate, other);
}

void set_gains(int width, GainScales scales, const float* steps, const float* confidence,
               const float* noise_variance, float* variance, float* gain, float* multiplier) {
  HWY_DYNAMIC_DISPATCH(set_gains_row)
  (width, scales, steps, confidence, noise_variance, variance, gain, multiplier);
}

void update_multipliers(int width, const float* samples, const float* gain, const float* variance,
                        float* multiplier, float* change) {
  HWY_DYNAMIC_DISPATCH(update_multipliers_row)(width, samples, gain, variance, multiplier, change);
}

void apply_pull(int width, const float* pull, const float* step, float low, float high,
                float* force, float* estimate) {
  HWY_DYNAMIC_DISPATCH(apply_pull_row)(width, pull, step, low, high, force, estimate);
}

}  // namespace rgif::kernels
#endif

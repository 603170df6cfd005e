#include "core/kernels/smoothness_term.hpp"

#include <hwy/cache_control.h>

#include <algorithm>
#include <array>
#include <numbers>
#include <type_traits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/smoothness_term.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/norms-inl.hpp"
#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// With 32 registers, two neighbours are compared and weighed in one go. With 16, that is a longer
/// chain of instructions than the processor overlaps with the next, so a run takes two loops.
constexpr bool kInOneGo = kLanes == kBlock;

/// The two parts of a weight's logarithm.
struct Exponent {
  Floats fixed;   ///< From the distance and the guide.
  Floats robust;  ///< rate * difference^2; under the other norms, t.
};

/// With a bandwidth for each pixel, the whole logarithm at that of each end.
struct ExponentsAtEnds {
  Floats own;
  Floats other;
  Floats robust;
};

/// The weights between one vector of pixels and their forward neighbours, for `Count` channels and
/// `GuideCount` of the guide; see `PerChannel`.
template <int Count, int GuideCount, bool Adaptive, bool Exponential>
class SmoothnessRow {
 public:
  using Compared = std::conditional_t<Adaptive && Exponential, ExponentsAtEnds, Exponent>;

  HWY_INLINE SmoothnessRow(const SmoothnessTerm& term, int y, const SmoothnessSums& sums)
      : rate_(splat(Exponential ? term.rate.rate : term.rate.of_t())),
        norm_(term.rate.norm),
        channels_(static_cast<int>(term.estimate.size())),
        degree_(sums.degree->row(y)),
        ahead_(sums.degree->grid().margin * sums.degree->grid().stride() + kPrefetchPixels) {
    for (int c = 0; c < channels(); ++c) {
      estimate_[c] = term.estimate[c].row(y);
      residual_[c] = sums.residual[c]->row(y);
    }
    if constexpr (GuideCount == 0) guide_.resize(term.guide.size());
    for (std::size_t c = 0; c < guide_.size(); ++c) guide_[c] = term.guide[c].row(y);
    if constexpr (Adaptive) {
      rate_map_ = term.rate.map->row(y);
      if (sums.inliers != nullptr) inliers_ = sums.inliers->row(y);
    }
  }

  HWY_INLINE void begin(int x) {
    x_ = x;
    prefetch(x + ahead_);
    for (int c = 0; c < channels(); ++c) {
      centre_[c] = load(estimate_[c] + x);
      pull_[c] = splat(0);
    }
    for (int c = 0; c < GuideCount; ++c) colour_[c] = load(guide_[c] + x);
    if constexpr (Adaptive) own_rate_ = load(rate_map_ + x);
    total_ = own_inliers_ = splat(0);
  }

  [[nodiscard]] HWY_INLINE Compared compare(const Tap& tap) const {
    const std::ptrdiff_t at = x_ + tap.shift;
    Floats fixed = splat(tap.log2_weight);
    for (std::size_t c = 0; c < guide_.size(); ++c) {
      const Floats own = GuideCount == 0 ? load(guide_[c] + x_) : colour_[c];
      const Floats step = own - load(guide_[c] + at);
      fixed = NegMulAdd(step, step, fixed);
    }
    Floats square = difference(at, 0) * difference(at, 0);
    for (int c = 1; c < channels(); ++c)
      square = MulAdd(difference(at, c), difference(at, c), square);
    const Floats robust = square * rate_;
    if constexpr (Adaptive && Exponential) {
      return {MulAdd(robust, own_rate_, fixed), MulAdd(robust, load(rate_map_ + at), fixed),
              robust};
    } else {
      return {fixed, robust};
    }
  }

  /// Stores the weights to two neighbours, and adds them to the sums of both ends.
  HWY_INLINE void weigh(const Tap* taps, const Compared* exponents, std::uint32_t* words) {
    const std::array<std::ptrdiff_t, kPair> at{x_ + taps[0].shift, x_ + taps[1].shift};
    // Before any store, the compiler knows that these are what `compare` loaded.
    const Batch<kPair> first{difference(at[0], 0), difference(at[1], 0)};
    Batch<kPair> weight;
    if constexpr (!Exponential) {
      weigh_by_other_norm(at, exponents, weight);
    } else if constexpr (Adaptive) {
      weigh_at_both_bandwidths(at, exponents, weight);
    } else {
      in_lockstep(
          weight, RGIF_STEP(n) { return exponents[n].fixed + exponents[n].robust; });
      pow2_each(weight);
    }
    HWY_UNROLL(8)
    for (std::size_t n = 0; n < kPair; ++n) {
      total_ += weight[n];
      add_to(degree_ + at[n], weight[n]);
      for (int c = 0; c < channels(); ++c) {
        const Floats step = kInOneGo && c == 0 ? first[n] : difference(at[n], c);
        pull_[c] = MulAdd(weight[n], step, pull_[c]);
        store(NegMulAdd(weight[n], step, load(residual_[c] + at[n])), residual_[c] + at[n]);
      }
    }
    // Stores retire in order, so one that waits for memory holds up the sums behind it.
    hwy::Prefetch(words + kPrefetchWords);
    store_packed(weight[0], weight[1], words);
  }

  HWY_INLINE void end() {
    add_to(degree_ + x_, total_);
    for (int c = 0; c < channels(); ++c) add_to(residual_[c] + x_, pull_[c]);
    if (Adaptive && inliers_ != nullptr) add_to(inliers_ + x_, own_inliers_);
  }

 private:
  static constexpr std::size_t kPair = 2;  // Neighbours whose weights share a word.

  HWY_INLINE void prefetch(std::ptrdiff_t at) const {
    for (const float* row : guide_) hwy::Prefetch(row + at);
    for (int c = 0; c < channels(); ++c) {
      hwy::Prefetch(estimate_[c] + at);
      hwy::Prefetch(residual_[c] + at);
    }
    hwy::Prefetch(degree_ + at);
    if constexpr (Adaptive) hwy::Prefetch(rate_map_ + at);
    if (Adaptive && inliers_ != nullptr) hwy::Prefetch(inliers_ + at);
  }

  [[nodiscard]] HWY_INLINE int channels() const { return Count == 0 ? channels_ : Count; }
  [[nodiscard]] HWY_INLINE Floats difference(std::ptrdiff_t at, int c) const {
    return load(estimate_[c] + at) - centre_[c];
  }

  HWY_INLINE void weigh_at_both_bandwidths(const std::array<std::ptrdiff_t, kPair>& at,
                                           const Compared* exponents, Batch<kPair>& weight) {
    Batch<2 * kPair> ends{exponents[0].own, exponents[0].other, exponents[1].own,
                          exponents[1].other};
    pow2_each(ends);
    weight = {ends[0] + ends[1], ends[2] + ends[3]};
    if (inliers_ == nullptr) return;
    const Batch<kPair> other_rate{load(rate_map_ + at[0]), load(rate_map_ + at[1])};
    const Batch<kPair> robust{exponents[0].robust, exponents[1].robust};
    HWY_UNROLL(8)
    for (std::size_t n = 0; n < kPair; ++n) {
      const Floats t = robust[n] * splat(-std::numbers::ln2_v<float>);
      own_inliers_ = MulAdd(ends[2 * n], MulAdd(t, own_rate_, splat(1)), own_inliers_);
      const Floats other = MulAdd(t, other_rate[n], splat(1));
      store(MulAdd(ends[2 * n + 1], other, load(inliers_ + at[n])), inliers_ + at[n]);
    }
  }

  HWY_INLINE void weigh_by_other_norm(const std::array<std::ptrdiff_t, kPair>& at,
                                      const Compared* exponents, Batch<kPair>& weight) {
    constexpr std::size_t kEnds = Adaptive ? 2 : 1;  // This pixel's bandwidth, and the neighbour's.
    Batch<kPair> omega{exponents[0].fixed, exponents[1].fixed};
    pow2_each(omega);
    Batch<kEnds * kPair> t;
    if constexpr (Adaptive) {
      t = {exponents[0].robust * own_rate_, exponents[0].robust * load(rate_map_ + at[0]),
           exponents[1].robust * own_rate_, exponents[1].robust * load(rate_map_ + at[1])};
    } else {
      t = {exponents[0].robust, exponents[1].robust};
    }
    Batch<kEnds * kPair> ends;
    Batch<kEnds * kPair> shares;
    weigh_by_norm<Adaptive>(norm_, t, ends, shares);
    HWY_UNROLL(8)
    for (std::size_t n = 0; n < kPair; ++n) {
      if constexpr (Adaptive) {
        weight[n] = omega[n] * (ends[2 * n] + ends[2 * n + 1]);
        if (inliers_ == nullptr) continue;
        own_inliers_ = MulAdd(omega[n], shares[2 * n], own_inliers_);
        store(MulAdd(omega[n], shares[2 * n + 1], load(inliers_ + at[n])), inliers_ + at[n]);
      } else {
        weight[n] = omega[n] * ends[n];
      }
    }
  }

  PerChannel<Count, Floats> centre_{};
  PerChannel<Count, Floats> pull_{};
  std::array<Floats, std::max(GuideCount, 1)> colour_{};
  Floats rate_;
  Floats own_rate_{};
  Floats total_{};
  Floats own_inliers_{};
  Norm norm_;
  int channels_;
  int x_ = 0;
  PerChannel<Count, const float*> estimate_{};
  PerChannel<Count, float*> residual_{};
  std::conditional_t<GuideCount == 0, std::vector<const float*>,
                     std::array<const float*, GuideCount>>
      guide_{};
  const float* rate_map_ = nullptr;
  float* degree_;
  float* inliers_ = nullptr;
  std::ptrdiff_t ahead_;  ///< In the window's last row, which is in no cache yet.
};

template <int Count, int GuideCount, bool Adaptive, bool Exponential>
void smoothness_row(const SmoothnessTerm& term, int y, const SmoothnessSums& sums,
                    std::uint32_t* weights) {
  SmoothnessRow<Count, GuideCount, Adaptive, Exponential> row(term, y, sums);
  const int width = sums.degree->grid().padded_width();
  const Tap* const taps = term.taps.data();
  const std::ptrdiff_t count = std::ssize(term.taps);
  using Compared = typename decltype(row)::Compared;
  for (int x = 0; x < width; x += kLanes) {
    std::uint32_t* words = weights + first_word(x, count / 2);
    row.begin(x);
    if constexpr (kInOneGo) {
      for (const Tap* pair = taps; pair < taps + count; pair += 2, words += kBlock) {
        const std::array<Compared, 2> exponents{row.compare(pair[0]), row.compare(pair[1])};
        row.weigh(pair, exponents.data(), words);
      }
    } else {
      constexpr std::ptrdiff_t kRun = Adaptive ? 56 : 112;  // Taps, for a part of the first cache.
      std::array<Compared, kRun> exponents;
      for (std::ptrdiff_t first = 0; first < count; first += kRun) {
        const Tap* run = taps + first;
        const std::ptrdiff_t length = std::min(kRun, count - first);
        HWY_UNROLL(2)
        for (std::ptrdiff_t k = 0; k < length; ++k) exponents[k] = row.compare(run[k]);
        for (std::ptrdiff_t k = 0; k < length; k += 2, words += kBlock)
          row.weigh(run + k, &exponents[k], words);
      }
    }
    row.end();
  }
}

template <int Count, bool Adaptive, bool Exponential>
auto* smoothness_row_for_guide(std::size_t channels) {
  if (channels == 1) return smoothness_row<Count, 1, Adaptive, Exponential>;
  if (channels == 3) return smoothness_row<Count, 3, Adaptive, Exponential>;
  return smoothness_row<0, 0, Adaptive, Exponential>;
}

template <bool Exponential>
auto* smoothness_row_for(const SmoothnessTerm& term) {
  const std::size_t channels = term.estimate.size();
  const std::size_t guides = term.guide.size();
  if (term.rate.map != nullptr) {
    return channels == 1 ? smoothness_row_for_guide<1, true, Exponential>(guides)
                         : smoothness_row<0, 0, true, Exponential>;
  }
  if (channels == 1) return smoothness_row_for_guide<1, false, Exponential>(guides);
  if (channels == 3) return smoothness_row_for_guide<3, false, Exponential>(guides);
  return smoothness_row<0, 0, false, Exponential>;
}

void add_static_weights_row(const Planes& guide, const std::vector<Tap>& taps, int y, Plane& sums) {
  std::vector<const float*> channels;
  for (const Plane& plane : guide) channels.push_back(plane.row(y));
  float* row = sums.row(y);
  for (int x = 0, width = sums.grid().padded_width(); x < width; x += kLanes) {
    Floats total = splat(0);
    const auto add = [&](auto weight, const Tap* run) HWY_ATTR RGIF_INLINE {
      for (std::size_t n = 0; n < weight.size(); ++n) weight[n] = splat(run[n].log2_weight);
      for (const float* channel : channels) {
        in_lockstep(
            weight, RGIF_STEP(n) {
              const Floats step = load(channel + x) - load(channel + x + run[n].shift);
              return NegMulAdd(step, step, weight[n]);
            });
      }
      pow2_each(weight);
      for (std::size_t n = 0; n < weight.size(); ++n) {
        total += weight[n];
        add_to(row + x + run[n].shift, weight[n]);
      }
    };
    const Tap* tap = taps.data();
    const Tap* const end = tap + taps.size();
    for (; end - tap >= 4; tap += 4) add(Batch<4>{}, tap);
    if (tap < end) add(Batch<2>{}, tap);  // Their count is even.
    add_to(row + x, total);
  }
}

void weigh_smoothness_row(const SmoothnessTerm& term, int y, const SmoothnessSums& sums,
                          std::uint32_t* weights) {
  auto* row = term.rate.norm == Norm::kExponential ? smoothness_row_for<true>(term)
                                                   : smoothness_row_for<false>(term);
  row(term, y, sums, weights);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(add_static_weights_row);
HWY_EXPORT(weigh_smoothness_row);

void add_static_weights(const Planes& guide, const std::vector<Tap>& taps, int y, Plane& sums) {
  HWY_DYNAMIC_DISPATCH(add_static_weights_row)(guide, taps, y, sums);
}

void weigh_smoothness(const SmoothnessTerm& term, int y, const SmoothnessSums& sums,
                      std::uint32_t* weights) {
  HWY_DYNAMIC_DISPATCH(weigh_smoothness_row)(term, y, sums, weights);
}

}  // namespace rgif::kernels
#endif

#include "kernels/terms.hpp"

#include <array>

#include "rgif/limits.hpp"
#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/terms.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

constexpr float kLn2 = std::numbers::ln2_v<float>;

/// One value for each channel. The usual counts are compile-time constants, which keeps the values
/// in registers; a count of 0 stands for any other.
template <int Count, class Value>
using PerChannel = std::array<Value, Count == 0 ? kMaxSharedChannels : Count>;

template <int Count, bool Adaptive>
void data_row(const DataTerm& term, const std::vector<Tap>& taps, int y, Plane& mass,
              Planes& residual, Plane* retained) {
  const int channels = Count == 0 ? static_cast<int>(term.target.size()) : Count;
  const int width = mass.grid().padded_width();
  const float* confidence = term.confidence.row(y);
  PerChannel<Count, const float*> target{};
  for (int c = 0; c < channels; ++c) target[c] = term.target[c].row(y);
  const std::size_t count = term.window.size();

  for (int i = 0; i < width; i += kLanes) {
    Floats rate = splat(term.rate.rate);
    if constexpr (Adaptive) rate *= load(term.rate.map->row(y) + i);
    PerChannel<Count, Floats> centre;
    PerChannel<Count, Floats> pull;
    PerChannel<Count, Floats> difference;
    for (int c = 0; c < channels; ++c) {
      centre[c] = load(term.estimate[c].row(y) + i);
      pull[c] = splat(0);
    }
    Floats total = splat(0);
    Floats spread = splat(0);
    for (std::size_t k = 0; k < count; ++k) {
      const std::ptrdiff_t j = i + taps[k].shift;
      difference[0] = load(target[0] + j) - centre[0];
      Floats square = difference[0] * difference[0];
      for (int c = 1; c < channels; ++c) {
        difference[c] = load(target[c] + j) - centre[c];
        square = MulAdd(difference[c], difference[c], square);
      }
      const Floats weight =
          pow2(MulAdd(rate, square, splat(taps[k].log2_weight))) * load(confidence + j);
      total += weight;
      for (int c = 0; c < channels; ++c) pull[c] = MulAdd(weight, difference[c], pull[c]);
      if constexpr (Adaptive) spread = MulAdd(weight, square, spread);
    }
    store(total, mass.row(y) + i);
    for (int c = 0; c < channels; ++c) store(pull[c], residual[c].row(y) + i);
    if (Adaptive && retained != nullptr)
      store(NegMulAdd(rate * splat(kLn2), spread, total), retained->row(y) + i);
  }
  // Lanes past the last column saw real neighbours, but are no pixels.
  const int columns = mass.grid().size.width;
  for (Plane& plane : residual) std::fill(plane.row(y) + columns, plane.row(y) + width, 0.0F);
}

/// The smoothness weights between one vector of pixels and their forward neighbours.
template <int Count, int GuideCount, bool Adaptive>
class SmoothnessRow {
 public:
  HWY_INLINE SmoothnessRow(const SmoothnessTerm& term, int y, StencilSystem& system,
                           Planes& residual, Plane* retained)
      : rate_(splat(term.rate.rate)),
        channels_(static_cast<int>(residual.size())),
        degree_(system.degree.row(y)) {
    for (int c = 0; c < channels(); ++c) {
      estimate_[c] = term.estimate[c].row(y);
      residual_[c] = residual[c].row(y);
    }
    if constexpr (GuideCount == 0) guide_.resize(term.guide.size());
    for (std::size_t c = 0; c < guide_.size(); ++c) guide_[c] = term.guide[c].row(y);
    if constexpr (Adaptive) {
      rate_map_ = term.rate.map->row(y);
      if (retained != nullptr) retained_ = retained->row(y);
    }
  }

  HWY_INLINE void begin(int i) {
    i_ = i;
    for (int c = 0; c < channels(); ++c) {
      centre_[c] = load(estimate_[c] + i);
      pull_[c] = splat(0);
    }
    for (int c = 0; c < GuideCount; ++c) colour_[c] = load(guide_[c] + i);
    if constexpr (Adaptive) own_rate_ = load(rate_map_ + i);
    total_ = own_retained_ = splat(0);
  }

  /// Returns the weight, and adds its share to the sums of both pixels.
  HWY_INLINE Floats weigh(const Tap& tap) {
    const std::ptrdiff_t j = i_ + tap.shift;
    Floats exponent = splat(tap.log2_weight);
    for (std::size_t c = 0; c < guide_.size(); ++c) {
      const Floats step =
          load(guide_[c] + j) - (GuideCount == 0 ? load(guide_[c] + i_) : colour_[c]);
      exponent = NegMulAdd(step, step, exponent);
    }
    PerChannel<Count, Floats> difference;
    difference[0] = load(estimate_[0] + j) - centre_[0];
    Floats square = difference[0] * difference[0];
    for (int c = 1; c < channels(); ++c) {
      difference[c] = load(estimate_[c] + j) - centre_[c];
      square = MulAdd(difference[c], difference[c], square);
    }
    Floats weight;
    if constexpr (Adaptive) {
      const Floats other_rate = load(rate_map_ + j);
      const Floats scaled = square * rate_;
      const Floats own = pow2(MulAdd(scaled, own_rate_, exponent));
      const Floats other = pow2(MulAdd(scaled, other_rate, exponent));
      if (retained_ != nullptr) {
        const Floats t = scaled * splat(-kLn2);
        own_retained_ = MulAdd(own, MulAdd(t, own_rate_, splat(1)), own_retained_);
        store(MulAdd(other, MulAdd(t, other_rate, splat(1)), load(retained_ + j)), retained_ + j);
      }
      weight = own + other;
    } else {
      weight = pow2(MulAdd(square, rate_, exponent));
    }
    total_ += weight;
    add_to(degree_ + j, weight);
    for (int c = 0; c < channels(); ++c) {
      pull_[c] = MulAdd(weight, difference[c], pull_[c]);
      store(NegMulAdd(weight, difference[c], load(residual_[c] + j)), residual_[c] + j);
    }
    return weight;
  }

  HWY_INLINE void end() {
    add_to(degree_ + i_, total_);
    for (int c = 0; c < channels(); ++c) add_to(residual_[c] + i_, pull_[c]);
    if (Adaptive && retained_ != nullptr) add_to(retained_ + i_, own_retained_);
  }

 private:
  [[nodiscard]] HWY_INLINE int channels() const { return Count == 0 ? channels_ : Count; }

  PerChannel<Count, Floats> centre_{};
  PerChannel<Count, Floats> pull_{};
  std::array<Floats, std::max(GuideCount, 1)> colour_{};
  Floats rate_;
  Floats own_rate_{};
  Floats total_{};
  Floats own_retained_{};
  int channels_;
  int i_ = 0;
  PerChannel<Count, const float*> estimate_{};
  PerChannel<Count, float*> residual_{};
  std::conditional_t<GuideCount == 0, std::vector<const float*>,
                     std::array<const float*, GuideCount>>
      guide_{};
  const float* rate_map_ = nullptr;
  float* degree_;
  float* retained_ = nullptr;
};

template <int Count, int GuideCount, bool Adaptive>
void smoothness_row(const SmoothnessTerm& term, const std::vector<Tap>& taps, int y,
                    StencilSystem& system, Planes& residual, Plane* retained) {
  SmoothnessRow<Count, GuideCount, Adaptive> row(term, y, system, residual, retained);
  const int width = system.grid().padded_width();
  const Tap* const end = taps.data() + taps.size();
  for (int i = 0; i < width; i += kLanes) {
    std::uint32_t* weights = system.block(i, y);
    row.begin(i);
    for (const Tap* tap = taps.data(); tap < end; tap += 2, weights += kBlock) {
      const Floats low = row.weigh(tap[0]);
      store_packed(low, row.weigh(tap[1]), weights);
    }
    row.end();
  }
}

void weigh_data_row(const DataTerm& term, const std::vector<Tap>& taps, int y, Plane& mass,
                    Planes& residual, Plane* retained) {
  const std::size_t channels = residual.size();
  auto* row = channels == 1   ? data_row<1, false>
              : channels == 3 ? data_row<3, false>
                              : data_row<0, false>;
  if (term.rate.map != nullptr) row = channels == 1 ? data_row<1, true> : data_row<0, true>;
  row(term, taps, y, mass, residual, retained);
}

template <int Count, bool Adaptive>
auto* smoothness_row_for(std::size_t guide_channels) {
  if (guide_channels == 1) return smoothness_row<Count, 1, Adaptive>;
  return guide_channels == 3 ? smoothness_row<Count, 3, Adaptive>
                             : smoothness_row<Count, 0, Adaptive>;
}

void weigh_smoothness_row(const SmoothnessTerm& term, const std::vector<Tap>& taps, int y,
                          StencilSystem& system, Planes& residual, Plane* retained) {
  const std::size_t channels = residual.size();
  const std::size_t guides = term.guide.size();
  auto* row = channels == 1   ? smoothness_row_for<1, false>(guides)
              : channels == 3 ? smoothness_row_for<3, false>(guides)
                              : smoothness_row<0, 0, false>;
  if (term.rate.map != nullptr)
    row = channels == 1 ? smoothness_row_for<1, true>(guides) : smoothness_row<0, 0, true>;
  row(term, taps, y, system, residual, retained);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(weigh_data_row);
HWY_EXPORT(weigh_smoothness_row);

void weigh_data(const DataTerm& term, Plane& mass, Planes& residual, Plane* retained) {
  const std::vector<Tap> taps = taps_of(term.window, mass.grid(), term.scale);
  parallel_for(mass.grid().size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(weigh_data_row)(term, taps, y, mass, residual, retained);
  });
}

void weigh_smoothness(const SmoothnessTerm& term, StencilSystem& system, Planes& residual,
                      Plane* retained) {
  const bool adaptive = term.rate.map != nullptr;
  const std::vector<Tap> taps =
      taps_of(system.neighbours(), system.grid(), adaptive ? term.scale / 2 : term.scale);
  system.degree.clear();
  if (retained != nullptr) retained->clear();
  for_rows_scattering(system.grid().size.height, reach(system.neighbours()), [&](int y) {
    HWY_DYNAMIC_DISPATCH(weigh_smoothness_row)(term, taps, y, system, residual, retained);
  });
}

}  // namespace rgif::kernels
#endif

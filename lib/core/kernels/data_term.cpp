#include "core/kernels/data_term.hpp"

#include <algorithm>
#include <numbers>
#include <vector>

#include "core/kernels/taps.hpp"
#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/data_term.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// The sums over the patches of one vector of pixels, for `Count` channels; see `PerChannel`.
template <int Count, bool Adaptive>
struct PatchSums {
  /// Adds `N` pixels of the patch.
  template <std::size_t N>
  HWY_INLINE void add(const Tap* taps) {
    const auto difference = [&](std::size_t n, int c) HWY_ATTR RGIF_INLINE {
      return MulSub(load(target[c] + taps[n].shift), scale, centre[c]);
    };
    Batch<N> weight;
    in_lockstep(
        weight, RGIF_STEP(n) {
          Floats exponent = splat(taps[n].log2_weight);
          for (int c = 0; c < channels(); ++c)
            exponent = NegMulAdd(difference(n, c), difference(n, c), exponent);
          return exponent;
        });
    pow2_each(weight);
    if (confidence != nullptr) {
      in_lockstep(
          weight, RGIF_STEP(n) { return weight[n] * load(confidence + taps[n].shift); });
    }
    HWY_UNROLL(8)
    for (std::size_t n = 0; n < N; ++n) {
      total += weight[n];
      for (int c = 0; c < channels(); ++c) {
        pull[c] = MulAdd(weight[n], difference(n, c), pull[c]);
        if constexpr (Adaptive)
          squares = MulAdd(weight[n] * difference(n, c), difference(n, c), squares);
      }
    }
  }

  [[nodiscard]] HWY_INLINE int channels() const { return Count == 0 ? channel_count : Count; }

  Floats scale;  ///< sqrt(-rate). Values times it give the exponent in two instructions.
  PerChannel<Count, Floats> centre;  ///< scale u
  PerChannel<Count, Floats> pull;    ///< sum Z scale (f - u)
  Floats total;                      ///< sum Z
  Floats squares;                    ///< sum Z scale^2 |f - u|^2
  PerChannel<Count, const float*> target;
  const float* confidence;
  int channel_count;
};

template <int Count, bool Adaptive>
void data_row(const DataTerm& term, const std::vector<Tap>& taps, int y, Plane& mass,
              Planes& residual, Plane* inliers) {
  constexpr std::size_t kTogether = Count == 1 ? 3 : 2;  // As many as the registers hold.
  const int width = mass.grid().padded_width();
  const Tap* const end = taps.data() + term.window.size();
  PatchSums<Count, Adaptive> sums;
  sums.channel_count = static_cast<int>(term.target.size());

  for (int x = 0; x < width; x += kLanes) {
    sums.scale =
        Sqrt(splat(-term.rate.rate) * (Adaptive ? load(term.rate.map->row(y) + x) : splat(1)));
    for (int c = 0; c < sums.channels(); ++c) {
      sums.target[c] = term.target[c].row(y) + x;
      sums.centre[c] = sums.scale * load(term.estimate[c].row(y) + x);
      sums.pull[c] = splat(0);
    }
    sums.confidence = term.confidence.empty() ? nullptr : term.confidence.row(y) + x;
    sums.total = sums.squares = splat(0);
    const Tap* tap = taps.data();
    for (; end - tap >= std::ptrdiff_t{kTogether}; tap += kTogether)
      sums.template add<kTogether>(tap);
    for (; tap < end; ++tap) sums.template add<1>(tap);

    store(sums.total, mass.row(y) + x);
    for (int c = 0; c < sums.channels(); ++c) {
      // The centre was rounded, which moved every difference by this much.
      const Floats bias = MulSub(load(term.estimate[c].row(y) + x), sums.scale, sums.centre[c]);
      store(NegMulAdd(bias, sums.total, sums.pull[c]) / sums.scale, residual[c].row(y) + x);
    }
    if (Adaptive && inliers != nullptr)
      store(MulAdd(splat(std::numbers::ln2_v<float>), sums.squares, sums.total),
            inliers->row(y) + x);
  }
  // Lanes past the last column saw real neighbours, but are no pixels.
  const int columns = mass.grid().size.width;
  for (Plane& plane : residual) std::fill(plane.row(y) + columns, plane.row(y) + width, 0.0F);
}

void weigh_data_row(const DataTerm& term, const std::vector<Tap>& taps, int y, Plane& mass,
                    Planes& residual, Plane* inliers) {
  const std::size_t channels = residual.size();
  auto* row = channels == 1   ? data_row<1, false>
              : channels == 3 ? data_row<3, false>
                              : data_row<0, false>;
  if (term.rate.map != nullptr) row = channels == 1 ? data_row<1, true> : data_row<0, true>;
  row(term, taps, y, mass, residual, inliers);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(weigh_data_row);

void weigh_data(const DataTerm& term, Plane& mass, Planes& residual, Plane* inliers) {
  const std::vector<Tap> taps = taps_of(term.window, mass.grid(), term.scale);
  parallel_for(mass.grid().size.height, [&](int y) {
    HWY_DYNAMIC_DISPATCH(weigh_data_row)(term, taps, y, mass, residual, inliers);
  });
}

}  // namespace rgif::kernels
#endif

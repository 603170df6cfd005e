#include "core/kernels/data_term.hpp"

#include <algorithm>
#include <numbers>
#include <vector>

#include "core/kernels/taps.hpp"
#include "rgif/runtime.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/data_term.cpp"
#include <hwy/foreach_target.h>

#include "core/kernels/norms-inl.hpp"
#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// The sums over the patches of one vector of pixels, for `Count` channels; see `PerChannel`.
template <int Count, bool Adaptive, bool Exponential>
struct PatchSums {
  /// Adds `N` pixels of the patch.
  template <std::size_t N>
  HWY_INLINE void add(const Tap* taps) {
    if constexpr (Exponential) {
      add_by_exponential<N>(taps);
    } else {
      add_by_norm<N>(taps);
    }
  }

  template <std::size_t N>
  HWY_INLINE void add_by_exponential(const Tap* taps) {
    Batch<N> weight;
    in_lockstep(
        weight, RGIF_STEP(n) {
          Floats exponent = splat(taps[n].log2_weight);
          for (int c = 0; c < channels(); ++c)
            exponent = NegMulAdd(difference(taps[n], c), difference(taps[n], c), exponent);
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
        pull[c] = MulAdd(weight[n], difference(taps[n], c), pull[c]);
        if constexpr (Adaptive)
          squares = MulAdd(weight[n] * difference(taps[n], c), difference(taps[n], c), squares);
      }
    }
  }

  template <std::size_t N>
  HWY_INLINE void add_by_norm(const Tap* taps) {
    Batch<N> t;
    in_lockstep(
        t, RGIF_STEP(n) {
          Floats sum = difference(taps[n], 0) * difference(taps[n], 0);
          for (int c = 1; c < channels(); ++c)
            sum = MulAdd(difference(taps[n], c), difference(taps[n], c), sum);
          return sum;
        });
    Batch<N> robust;
    Batch<N> shares;
    weigh_by_norm<Adaptive>(norm, t, robust, shares);
    HWY_UNROLL(8)
    for (std::size_t n = 0; n < N; ++n) {
      const Floats omega = splat(taps[n].weight) * load(confidence + taps[n].shift);
      const Floats weight = omega * robust[n];
      total += weight;
      for (int c = 0; c < channels(); ++c)
        pull[c] = MulAdd(weight, difference(taps[n], c), pull[c]);
      if constexpr (Adaptive) kept = MulAdd(omega, shares[n], kept);
    }
  }

  [[nodiscard]] HWY_INLINE Floats inliers() const {
    return Exponential ? MulAdd(splat(std::numbers::ln2_v<float>), squares, total) : kept;
  }
  [[nodiscard]] HWY_INLINE Floats difference(const Tap& tap, int c) const {
    return MulSub(load(target[c] + tap.shift), scale, centre[c]);
  }
  [[nodiscard]] HWY_INLINE int channels() const { return Count == 0 ? channel_count : Count; }

  Floats scale;  ///< Values times it give the exponent, or t, in two instructions.
  PerChannel<Count, Floats> centre;  ///< scale u
  PerChannel<Count, Floats> pull;    ///< sum Z scale (f - u)
  Floats total;                      ///< sum Z
  Floats squares;                    ///< sum Z scale^2 |f - u|^2
  Floats kept;                       ///< The inliers, under the other norms.
  PerChannel<Count, const float*> target;
  const float* confidence;
  int channel_count;
  Norm norm;
};

template <int Count, bool Adaptive, bool Exponential>
void data_row(const DataTerm& term, const std::vector<Tap>& taps, int y, Plane& mass,
              Planes& residual, Plane* inliers) {
  constexpr std::size_t kTogether = Count == 1 ? 3 : 2;  // As many as the registers hold.
  const int width = mass.grid().padded_width();
  const Tap* const end = taps.data() + term.window.size();
  const float rate = Exponential ? -term.rate.rate : term.rate.of_t();
  PatchSums<Count, Adaptive, Exponential> sums;
  sums.norm = term.rate.norm;
  sums.channel_count = static_cast<int>(term.target.size());

  for (int x = 0; x < width; x += kLanes) {
    sums.scale = Sqrt(splat(rate) * (Adaptive ? load(term.rate.map->row(y) + x) : splat(1)));
    for (int c = 0; c < sums.channels(); ++c) {
      sums.target[c] = term.target[c].row(y) + x;
      sums.centre[c] = sums.scale * load(term.estimate[c].row(y) + x);
      sums.pull[c] = splat(0);
    }
    sums.confidence = term.confidence.empty() ? nullptr : term.confidence.row(y) + x;
    sums.total = sums.squares = sums.kept = splat(0);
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
    if (Adaptive && inliers != nullptr) store(sums.inliers(), inliers->row(y) + x);
  }
  // Lanes past the last column saw real neighbours, but are no pixels.
  const int columns = mass.grid().size.width;
  for (Plane& plane : residual) std::fill(plane.row(y) + columns, plane.row(y) + width, 0.0F);
}

template <bool Exponential>
auto* data_row_for(const DataTerm& term) {
  const std::size_t channels = term.target.size();
  if (term.rate.map != nullptr)
    return channels == 1 ? data_row<1, true, Exponential> : data_row<0, true, Exponential>;
  if (channels == 1) return data_row<1, false, Exponential>;
  return channels == 3 ? data_row<3, false, Exponential> : data_row<0, false, Exponential>;
}

void weigh_data_row(const DataTerm& term, const std::vector<Tap>& taps, int y, Plane& mass,
                    Planes& residual, Plane* inliers) {
  auto* row =
      term.rate.norm == Norm::kExponential ? data_row_for<true>(term) : data_row_for<false>(term);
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

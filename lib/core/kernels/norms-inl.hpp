// The norms other than the exponential. Highway includes this file once for each instruction set.
#if defined(RGIF_NORMS_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef RGIF_NORMS_INL_HPP
#undef RGIF_NORMS_INL_HPP
#else
#define RGIF_NORMS_INL_HPP
#endif

#include <numbers>

#include "core/kernels/simd-inl.hpp"
#include "rgif/options.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

/// Sets `y` to 1 / sqrt(x), to a relative 5e-6: two Newton steps from the negated half of the
/// exponent's bits. A root and a division take twice as long, and the processor's own estimate
/// differs between makers.
template <std::size_t N>
HWY_INLINE void inverse_roots(const Batch<N>& x, Batch<N>& y) {
  in_lockstep(
      y, RGIF_STEP(n) {
        return BitCast(FloatTag(), hn::Set(WordTag(), 0x5F375A86U) -
                                       hn::ShiftRight<1>(BitCast(WordTag(), x[n])));
      });
  const auto newton = RGIF_STEP(n) {
    return y[n] * NegMulAdd(x[n] * splat(0.5F), y[n] * y[n], splat(1.5F));
  };
  in_lockstep(y, newton);
  in_lockstep(y, newton);
}

/// Takes ln x from each `y`, for x >= 1 and to 2e-5: by the exponent's bits, and a minimax quintic
/// in the mantissa.
template <std::size_t N>
HWY_INLINE void subtract_logs(const Batch<N>& x, Batch<N>& y) {
  const hn::RebindToSigned<FloatTag> integers;
  Batch<N> z;
  Batch<N> p;
  in_lockstep(
      z, RGIF_STEP(n) {
        return OrAnd(splat(1), x[n], BitCast(FloatTag(), hn::Set(integers, 0x7FFFFF))) - splat(1);
      });
  in_lockstep(
      y, RGIF_STEP(n) {
        const auto exponent = hn::ShiftRight<23>(BitCast(integers, x[n])) - hn::Set(integers, 127);
        return NegMulAdd(ConvertTo(FloatTag(), exponent), splat(std::numbers::ln2_v<float>), y[n]);
      });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(z[n], splat(0.03215845F), splat(-0.13606275F)); });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(p[n], z[n], splat(0.28947478F)); });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(p[n], z[n], splat(-0.49190896F)); });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(p[n], z[n], splat(0.99949556F)); });
  in_lockstep(
      y, RGIF_STEP(n) { return NegMulAdd(p[n], z[n], y[n]); });
}

/// Sets the norm's `weight` at each t and, if `Adaptive`, how much of an inlier the pair is; see
/// `Rate`. With the penalty lambda^2 rho(t), the weight is rho' and that share 1 - (rho - t rho')
/// / 2. The branch is always foreseen, and spares the compiler a kernel for each norm.
template <bool Adaptive, std::size_t N>
HWY_INLINE void weigh_by_norm(Norm norm, const Batch<N>& t, Batch<N>& weight, Batch<N>& inliers) {
  const Floats one = splat(1);
  const auto set_inliers = [&]([[maybe_unused]] const auto& step) HWY_ATTR RGIF_INLINE {
    if constexpr (Adaptive) in_lockstep(inliers, step);
  };
  Batch<N> a;
  if (norm == Norm::kCauchy) {
    in_lockstep(
        a, RGIF_STEP(n) { return MulAdd(t[n], splat(0.5F), one); });
    in_lockstep(
        weight, RGIF_STEP(n) { return one / a[n]; });
    set_inliers(RGIF_STEP(n) { return splat(2) - weight[n]; });
    if constexpr (Adaptive) subtract_logs(a, inliers);
  } else if (norm == Norm::kCharbonnier) {
    in_lockstep(
        a, RGIF_STEP(n) { return t[n] + one; });
    inverse_roots(a, weight);
    set_inliers(
        RGIF_STEP(n) { return NegMulAdd(weight[n], MulAdd(t[n], splat(0.5F), one), splat(2)); });
  } else if (norm == Norm::kHuber) {
    in_lockstep(
        a, RGIF_STEP(n) { return Max(t[n], one); });
    inverse_roots(a, weight);
    set_inliers(RGIF_STEP(n) { return NegMulAdd(weight[n], a[n] * splat(0.5F), splat(1.5F)); });
  } else if (norm == Norm::kGemanMcClure) {
    in_lockstep(
        a, RGIF_STEP(n) { return one / MulAdd(t[n], splat(0.25F), one); });
    in_lockstep(
        weight, RGIF_STEP(n) { return a[n] * a[n]; });
    set_inliers(RGIF_STEP(n) { return MulSub(a[n], NegMulAdd(a[n], splat(2), splat(4)), one); });
  } else {
    in_lockstep(
        a, RGIF_STEP(n) { return Max(NegMulAdd(t[n], splat(0.25F), one), splat(0)); });
    in_lockstep(
        weight, RGIF_STEP(n) { return a[n] * a[n]; });
    set_inliers(RGIF_STEP(n) {
      return MulAdd(weight[n], NegMulAdd(a[n], splat(4.0F / 3), splat(2)), splat(1.0F / 3));
    });
  }
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

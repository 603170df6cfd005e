#include "core/kernels/penalty.hpp"

#include <numbers>
#include <vector>

#include "core/base/sum_rows.hpp"
#include "core/kernels/taps.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/kernels/penalty.cpp"
#include <hwy/foreach_target.h>

// Only after foreach_target.h, as it too is compiled for each instruction set.
#include <hwy/contrib/math/math-inl.h>

#include "core/kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

HWY_INLINE Floats squared_distance(const Planes& a, std::ptrdiff_t i, const Planes& b,
                                   std::ptrdiff_t j) {
  Floats sum = splat(0);
  for (std::size_t c = 0; c < a.size(); ++c) {
    const Floats difference = load(a[c].row(0) + i) - load(b[c].row(0) + j);
    sum = MulAdd(difference, difference, sum);
  }
  return sum;
}

/// 1 - e^x for x <= 0. Near 0 the series avoids the cancellation.
HWY_INLINE Floats saturate(Floats x) {
  Floats series = splat(1);
  for (const float order : {7.0F, 6.0F, 5.0F, 4.0F, 3.0F, 2.0F})
    series = MulAdd(series * x, splat(1 / order), splat(1));
  return IfThenElse(x > splat(-0.5F), Neg(x) * series,
                    splat(1) - pow2(x * splat(std::numbers::log2e_v<float>)));
}

/// The penalty over 2 lambda^2, of x = -t / 2, in forms that lose no digits near 0.
HWY_INLINE Floats scaled_penalty(Norm norm, Floats x) {
  const Floats one = splat(1);
  const Floats t = x * splat(-2);
  switch (norm) {
    case Norm::kCauchy:
      return hn::Log1p(FloatTag(), Neg(x));
    case Norm::kGemanMcClure:
      return Neg(x) / MulAdd(t, splat(0.25F), one);
    case Norm::kTukey: {
      const Floats s = Min(t * splat(0.25F), one);
      return splat(2.0F / 3) * s * MulAdd(s, s - splat(3), splat(3));
    }
    case Norm::kCharbonnier:
      return t / (Sqrt(t + one) + one);
    case Norm::kHuber:
      return IfThenElse(t > one, Sqrt(t) - splat(0.5F), Neg(x));
    case Norm::kExponential:
      break;
  }
  return saturate(x);
}

double penalty_row(const Penalty& penalty, const std::vector<Tap>& taps, int y) {
  const Grid& grid = penalty.a.front().grid();
  const Planes* guide = penalty.guide;
  double total = 0;
  for (int x = 0; x < grid.size.width; x += kLanes) {
    const std::ptrdiff_t i = y * grid.stride() + x;
    Floats rate = splat(penalty.rate.rate * std::numbers::ln2_v<float>);
    if (penalty.rate.map != nullptr) rate *= load(penalty.rate.map->row(0) + i);
    Floats sum = splat(0);
    for (const Tap& tap : taps) {
      const std::ptrdiff_t j = i + tap.shift;
      Floats weight = splat(tap.weight);
      if (penalty.confidence != nullptr) weight *= load(penalty.confidence->row(0) + j);
      if (guide != nullptr) weight *= pow2(Neg(squared_distance(*guide, i, *guide, j)));
      const Floats square = squared_distance(penalty.a, i, penalty.b, j);
      sum = MulAdd(weight, scaled_penalty(penalty.rate.norm, rate * square), sum);
    }
    total -= lane_sum(IfThenElseZero(hn::FirstN(FloatTag(), grid.size.width - x), sum / rate));
  }
  return total;
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(penalty_row);

double total_penalty(const Penalty& penalty) {
  const Grid& grid = penalty.a.front().grid();
  const std::vector<Tap> taps = taps_of(penalty.window, grid);
  return sum_rows(grid.size.height,
                  [&](int y) { return HWY_DYNAMIC_DISPATCH(penalty_row)(penalty, taps, y); });
}

}  // namespace rgif::kernels
#endif

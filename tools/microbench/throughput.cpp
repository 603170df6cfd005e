#include "throughput.hpp"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "throughput.cpp"
#include <hwy/foreach_target.h>

#include "kernels/simd-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

constexpr int kChains = 4;  // Independent sums, so that no instruction waits for the last.

float stream(const float* values, int count) {
  std::array<Floats, kChains> sums{};
  const int part = count / kChains;  // One stream alone does not keep the memory busy.
  for (int i = 0; i < part; i += kLanes) {
    for (int k = 0; k < kChains; ++k) sums[k] += load(values + k * part + i);
  }
  return lane_sum(sums[0] + sums[1] + sums[2] + sums[3]);
}

float exponentiate(int count) {
  std::array<Floats, kChains> sums{};
  std::array<Floats, kChains> powers{splat(-1), splat(-2), splat(-3), splat(-4)};
  for (int i = 0; i < count; i += kChains * kLanes) {
    for (int k = 0; k < kChains; ++k) sums[k] += pow2(powers[k] -= splat(1e-6F));
  }
  return lane_sum(sums[0] + sums[1] + sums[2] + sums[3]);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rgif::kernels {

HWY_EXPORT(stream);
HWY_EXPORT(exponentiate);

float sum_of(const float* values, int count) { return HWY_DYNAMIC_DISPATCH(stream)(values, count); }
float sum_of_exponentials(int count) { return HWY_DYNAMIC_DISPATCH(exponentiate)(count); }

}  // namespace rgif::kernels
#endif

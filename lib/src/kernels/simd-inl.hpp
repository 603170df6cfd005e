// Helpers for the kernels. Highway includes this file once for each instruction set.
#if defined(RGIF_SIMD_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef RGIF_SIMD_INL_HPP
#undef RGIF_SIMD_INL_HPP
#else
#define RGIF_SIMD_INL_HPP
#endif

#include <hwy/highway.h>

#include "rgif/plane.hpp"

HWY_BEFORE_NAMESPACE();
namespace rgif::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::CappedTag<float, kBlock>;
using WordTag = hn::RebindToUnsigned<FloatTag>;
using Floats = hn::Vec<FloatTag>;
using Words = hn::Vec<WordTag>;
constexpr int kLanes = static_cast<int>(hn::MaxLanes(FloatTag()));

HWY_INLINE Floats splat(float value) { return hn::Set(FloatTag(), value); }
HWY_INLINE Floats load(const float* from) { return hn::LoadU(FloatTag(), from); }
HWY_INLINE void store(Floats value, float* to) { hn::StoreU(value, FloatTag(), to); }
HWY_INLINE void add_to(float* to, Floats value) { store(load(to) + value, to); }
HWY_INLINE float lane_sum(Floats value) { return hn::GetLane(hn::SumOfLanes(FloatTag(), value)); }

/// 2^x for x < 127, to a relative 3e-6: exactly 1 at 0, and exactly 0 far below.
HWY_INLINE Floats pow2(Floats x) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
  const Floats f{_mm512_reduce_ps(x.raw, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC)};
  Floats p = MulAdd(f, splat(0.0134268051F), splat(0.0522422802F));
  p = MulAdd(MulAdd(MulAdd(p, f, splat(0.241280296F)), f, splat(0.693044833F)), f, splat(1));
  return Floats{_mm512_scalef_ps(p.raw, x.raw)};
#else
  // Adding 1.5 * 2^23 + 127 leaves round(x) + 127, a float's exponent, in the lowest bits.
  const Floats shifter = splat(12583039.0F);
  const Floats clamped = Max(x, splat(-127));
  const Floats shifted = clamped + shifter;
  const Floats f = clamped - (shifted - shifter);
  Floats p = MulAdd(f, splat(0.0095828558F), splat(0.0559064677F));
  p = MulAdd(MulAdd(MulAdd(p, f, splat(0.240240988F)), f, splat(0.693124189F)), f, splat(1));
  return p * BitCast(FloatTag(), hn::ShiftLeft<23>(BitCast(WordTag(), shifted)));
#endif
}

/// Two weights rounded to bfloat16, in one word.
HWY_INLINE void store_packed(Floats low, Floats high, std::uint32_t* to) {
  const Words half = hn::Set(WordTag(), 0x8000U);
  const Words word = OrAnd(hn::ShiftRight<16>(BitCast(WordTag(), low) + half),
                           BitCast(WordTag(), high) + half, hn::Set(WordTag(), 0xFFFF0000U));
  hn::Store(word, WordTag(), to);
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

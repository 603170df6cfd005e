// Helpers for the kernels. Highway includes this file once for each instruction set.
#if defined(RGIF_SIMD_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef RGIF_SIMD_INL_HPP
#undef RGIF_SIMD_INL_HPP
#else
#define RGIF_SIMD_INL_HPP
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <numbers>

#include "rgif/plane.hpp"

#define RGIF_INLINE __attribute__((always_inline))
/// Opens the lambda that gives vector `n` of a batch; see `in_lockstep`.
#define RGIF_STEP(n) [&](std::size_t n) HWY_ATTR RGIF_INLINE  // NOLINT(bugprone-macro-parentheses)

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

template <std::size_t N>
using Batch = std::array<Floats, N>;

/// Applies one step to every vector of a batch before the next step starts on any. A weight is a
/// chain of some twenty dependent instructions, and a processor looks too few ahead to overlap
/// such chains itself. GCC would string each chain together again, but for the empty `asm`; and
/// with a loop in place of the recursion, it may keep the batch in memory.
template <std::size_t First = 0, std::size_t N, class Step>
HWY_INLINE void in_lockstep(Batch<N>& batch, const Step& step) {
  Floats value = step(First);
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_SSE4
  if constexpr (N > 1) asm volatile("" : "+v"(value.raw));
#endif
  batch[First] = value;
  if constexpr (First + 1 < N) in_lockstep<First + 1>(batch, step);
}

/// Replaces each x < 127 by 2^x, to a relative 3e-6: exactly 1 at 0, and exactly 0 from -127 down.
/// The fraction's power is a minimax quartic, and the integer part goes into the exponent's bits.
template <std::size_t N>
HWY_INLINE void pow2_each(Batch<N>& x) {
  Batch<N> f;
  Batch<N> p;
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
  in_lockstep(
      f, RGIF_STEP(n) {
        return Floats{_mm512_reduce_ps(x[n].raw, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC)};
      });
  // On [0, 1).
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(f[n], splat(0.0134268051F), splat(0.0522422802F)); });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(p[n], f[n], splat(0.241280296F)); });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(p[n], f[n], splat(0.693044833F)); });
  in_lockstep(
      p, RGIF_STEP(n) { return MulAdd(p[n], f[n], splat(1)); });
  in_lockstep(
      x, RGIF_STEP(n) { return Floats{_mm512_scalef_ps(p[n].raw, x[n].raw)}; });
#else
  // Adding 1.5 * 2^23 rounds, and leaves the integer in the lowest bits.
  const Floats shifter = splat(12582912.0F);
  in_lockstep(
      f, RGIF_STEP(n) { return Max(x[n], splat(-127)); });
  in_lockstep(
      f, RGIF_STEP(n) {
        x[n] = f[n] + shifter;
        return f[n] - (kLanes > 1 ? Round(f[n]) : x[n] - shifter);
      });
  // On [-1/2, 1/2], as two quadratics that need not wait for each other.
  in_lockstep(
      p, RGIF_STEP(n) {
        return MulAdd(f[n], f[n] + splat(0.794831514F), splat(13.096674F)) *
               MulAdd(f[n], MulAdd(f[n], splat(0.00958285574F), splat(0.0482897125F)),
                      splat(0.0763552636F));
      });
  in_lockstep(
      x, RGIF_STEP(n) {
        return BitCast(FloatTag(),
                       BitCast(WordTag(), p[n]) + hn::ShiftLeft<23>(BitCast(WordTag(), x[n])));
      });
#endif
}

HWY_INLINE Floats pow2(Floats x) {
  Batch<1> batch{x};
  pow2_each(batch);
  return batch[0];
}

/// e^-x for x >= 0.
HWY_INLINE Floats exp_minus(Floats x) { return pow2(x * splat(-std::numbers::log2e_v<float>)); }

/// Writes the first `count` lanes alone.
HWY_INLINE void store_first(Floats value, float* to, int count) {
  if (count >= kLanes) return store(value, to);
  std::array<float, kLanes> lanes;
  store(value, lanes.data());
  std::copy_n(lanes.data(), count, to);
}

/// Two weights rounded to bfloat16, in one word.
HWY_INLINE void store_packed(Floats low, Floats high, std::uint32_t* to) {
  const Words half = hn::Set(WordTag(), 0x8000U);
  const Words word = OrAnd(hn::ShiftRight<16>(BitCast(WordTag(), low) + half),
                           BitCast(WordTag(), high) + half, hn::Set(WordTag(), 0xFFFF0000U));
  hn::StoreU(word, WordTag(), to);
}

/// The weight in the low or the high half of each word.
template <class Tag>
HWY_INLINE hn::Vec<Tag> load_packed(Tag floats, const std::uint32_t* from, bool high) {
  const hn::RebindToUnsigned<Tag> bits;
  const auto word = hn::LoadU(bits, from);
  return BitCast(floats, high ? And(word, hn::Set(bits, 0xFFFF0000U)) : hn::ShiftLeft<16>(word));
}

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

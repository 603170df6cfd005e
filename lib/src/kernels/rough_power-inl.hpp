// Highway includes this file once for each instruction set.
#if defined(RGIF_ROUGH_POWER_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef RGIF_ROUGH_POWER_INL_HPP
#undef RGIF_ROUGH_POWER_INL_HPP
#else
#define RGIF_ROUGH_POWER_INL_HPP
#endif

#include "kernels/simd-inl.hpp"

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

}  // namespace rgif::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

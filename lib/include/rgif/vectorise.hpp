#pragma once

// Internal, and no longer used: kernels are written with Highway. It stays for code that includes
// it.

#include <bit>
#include <cstdint>

/// Put before a function of plain loops marked `#pragma omp simd`: GCC then compiles it for
/// AVX-512, AVX2 and the baseline, and picks one at run time. Such code keeps the look of its
/// equations, at about half the speed of a hand-written kernel.
#if defined(__x86_64__) && !defined(__clang__) && __GNUC__ >= 12
#define RGIF_VECTORISED \
  __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define RGIF_VECTORISED
#endif

namespace rgif {

/// e^-x for x >= 0, to a relative 1e-5, in a form that compilers vectorise. Exactly 0 from x = 88.
[[gnu::always_inline]] inline float decay(float x) {
  constexpr float kShifter = 12583039.0F;  // 1.5 * 2^23 + 127: rounds, and leaves an exponent.
  const float power = x < 88.0F ? x * -1.44269504F : -127.0F;
  const float shifted = power + kShifter;
  const float f = power - (shifted - kShifter);
  const float mantissa =
      (((0.0095828558F * f + 0.0559064677F) * f + 0.240240988F) * f + 0.693124189F) * f + 1;
  return mantissa * __builtin_bit_cast(float, __builtin_bit_cast(std::uint32_t, shifted) << 23U);
}

[[gnu::always_inline]] inline float square(float x) { return x * x; }

}  // namespace rgif

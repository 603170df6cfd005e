#pragma once

#include <array>

#include "plus/constants.hpp"

/// The numbers behind the constants. `make fit` searches them, and writes fitted.cpp.
namespace rgif::plus::numbers {

struct Condition {
  const char* name;
  float Conditions::*member;
};

inline constexpr Condition kNoisy{"noisy", &Conditions::noisy};
inline constexpr Condition kCoarse{"coarse", &Conditions::coarse};
inline constexpr Condition kNoisyCoarse{"noisy_coarse", &Conditions::noisy_coarse};
inline constexpr Condition kPoint{"point", &Conditions::point};
inline constexpr Condition kNoisyPoint{"noisy_point", &Conditions::noisy_point};
inline constexpr Condition kScattered{"scattered", &Conditions::scattered};
inline constexpr Condition kDense{"dense", &Conditions::dense};
inline constexpr Condition kTrusted{"trusted", &Conditions::trusted};
inline constexpr Condition kAbrupt{"abrupt", &Conditions::abrupt};
inline constexpr Condition kArea{"area", &Conditions::area};
inline constexpr Condition kFast{"fast", &Conditions::fast};
inline constexpr Condition kFastNoisy{"fast_noisy", &Conditions::fast_noisy};
inline constexpr Condition kFastPoint{"fast_point", &Conditions::fast_point};
inline constexpr Condition kBicubic{"bicubic", &Conditions::bicubic};
inline constexpr Condition kBicubicCoarse{"bicubic_coarse", &Conditions::bicubic_coarse};
inline constexpr Condition kBicubicFine{"bicubic_fine", &Conditions::bicubic_fine};
inline constexpr Condition kLattice{"lattice", &Conditions::lattice};
inline constexpr Condition kLatticeCoarse{"lattice_coarse", &Conditions::lattice_coarse};
inline constexpr Condition kLatticeFine{"lattice_fine", &Conditions::lattice_fine};
inline constexpr std::array kConditions{
    kNoisy,         kCoarse,      kNoisyCoarse, kPoint,         kNoisyPoint, kScattered, kDense,
    kTrusted,       kAbrupt,      kArea,        kFast,          kFastNoisy,  kFastPoint, kBicubic,
    kBicubicCoarse, kBicubicFine, kLattice,     kLatticeCoarse, kLatticeFine};

/// Multiplies a constant by `value` for each unit of the condition.
struct Factor {
  Condition condition;
  double value;
};

/// Outside these the iteration is unstable, or the constant has no meaning.
struct Bounds {
  double low = 1e-5;
  double high = 1e5;
};

struct Fitted {
  const char* name;
  float* value;
  double base;
  std::vector<Factor> factors;
  Bounds bounds{};
};

/// One entry for each member of `of`.
std::vector<Fitted> fitted(Constants& of);

}  // namespace rgif::plus::numbers

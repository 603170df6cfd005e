#pragma once

#include <array>

#include "plus/constants.hpp"

/// The numbers behind the constants. `make fit` searches them, and writes fitted.cpp.
namespace rgif::plus::numbers {

struct Condition {
  const char* name;
  float Conditions::*member;
};

inline constexpr auto kConditions =
    std::to_array<Condition>({{"noisy", &Conditions::noisy},
                              {"coarse", &Conditions::coarse},
                              {"noisy_coarse", &Conditions::noisy_coarse},
                              {"point", &Conditions::point},
                              {"noisy_point", &Conditions::noisy_point},
                              {"scattered", &Conditions::scattered},
                              {"dense", &Conditions::dense},
                              {"trusted", &Conditions::trusted},
                              {"abrupt", &Conditions::abrupt},
                              {"area", &Conditions::area},
                              {"fast", &Conditions::fast},
                              {"fast_noisy", &Conditions::fast_noisy},
                              {"fast_point", &Conditions::fast_point},
                              {"bicubic", &Conditions::bicubic},
                              {"bicubic_coarse", &Conditions::bicubic_coarse},
                              {"bicubic_fine", &Conditions::bicubic_fine},
                              {"lattice", &Conditions::lattice},
                              {"lattice_coarse", &Conditions::lattice_coarse},
                              {"lattice_fine", &Conditions::lattice_fine}});

/// Outside these the iteration is unstable, or the constant has no meaning.
struct Bounds {
  double low = 1e-5;
  double high = 1e5;
};

struct Key {
  const char* name;  ///< As users set it, which is not always the member's name.
  float* value;
  Bounds bounds{};
};

/// One entry for each member of `of`.
std::vector<Key> keys(Constants& of);

/// "reach" is a constant's base value. "reach.noisy", which follows it, multiplies it for each unit
/// of that condition.
struct Number {
  const char* name;
  double value;
};

const std::vector<Number>& fitted();

}  // namespace rgif::plus::numbers

#pragma once

#include <array>

#include "plus/uncertainty/error_signs.hpp"

namespace rgif::plus {

/// One term of the sum in expected_error.hpp.
struct ErrorCause {
  const char* name;
  bool of_a_matcher;  ///< It holds for a stereo matcher's maps, and else for all others.
  float factor;
  std::array<float, kErrorSigns.size()> powers;
};

extern const std::array<ErrorCause, 6> kErrorCauses;

}  // namespace rgif::plus

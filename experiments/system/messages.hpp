#pragma once

#include <fmt/format.h>

#include <string>

#include "catalogue/wording.hpp"

namespace rgif::experiments {

/// A message of the library's, with its advice in the keys of a config and the flags of the
/// harness.
inline std::string in_harness_words(const std::string& message) {
  return spelled(message, Spelling::kKeys);
}

/// Prints such a message to standard error.
inline void warn(const std::string& message) {
  fmt::print(stderr, "warning: {}\n", in_harness_words(message));
}

}  // namespace rgif::experiments

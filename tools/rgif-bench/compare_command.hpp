#pragma once

#include <string>

#include "analysis/comparison.hpp"

namespace rgif::tools {

struct CompareArguments {
  std::string before;
  std::string after;
  Names fail_on;  ///< "scores", "times"
  experiments::Tolerances tolerances;
};

/// Prints how two runs differ. Throws for a regression of a kind in `fail_on`, and if that kind
/// cannot be judged.
void compare_folders(const CompareArguments& arguments);

}  // namespace rgif::tools

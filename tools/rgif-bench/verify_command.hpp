#pragma once

#include <string>

#include "runner/run.hpp"

namespace rgif::tools {

/// Runs the jobs in an empty store, and throws if they drift from the file `scores`.
void verify_scores(const std::string& config, experiments::RunOptions options,
                   const std::string& scores, double tolerance);

}  // namespace rgif::tools

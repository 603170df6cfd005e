#pragma once

#include <string>

#include "runner/run.hpp"

namespace rgif::tools {

/// Writes the images of each case, and the results that the store has, into `options.out` with an
/// index. They are .npy files or, with `as_pictures`, PNG where that is exact and otherwise TIFF.
void export_experiment(const std::string& config, experiments::RunOptions options,
                       bool as_pictures);

}  // namespace rgif::tools

#pragma once

#include "config/experiment.hpp"

namespace rgif::experiments {

/// Searches the values under each method's `search:`, on the datasets' tuning scenes alone, and
/// merges the best into FOLDER/NAME.yaml. Until then, FOLDER/NAME.unfinished.yaml holds the best so
/// far. Every method gets the same number of evaluations. `only` limits it to some labels.
void tune(const Experiment& experiment, const fs::path& folder, const Names& only, bool tiny);

}  // namespace rgif::experiments

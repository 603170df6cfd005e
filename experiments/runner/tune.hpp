#pragma once

#include "config/experiment.hpp"

namespace rgif::experiments {

/// Searches the values under each method's `search:`, on the datasets' tuning scenes alone, and
/// merges the best into OUT/NAME.yaml. Until then, OUT/NAME.unfinished.yaml holds the best so far.
/// An empty `out` is configs/methods, where a config of configs/tuning writes one file of its own
/// name. Every method gets the same number of evaluations. `only` limits it to some labels.
void tune(const Experiment& experiment, const fs::path& out, const Names& only, bool tiny);

}  // namespace rgif::experiments

#pragma once

#include "catalogue/text/words.hpp"
#include "config/experiment.hpp"
#include "io/output_guard.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct TuneOptions {
  fs::path out;
  Names only;  ///< Labels; empty for all.
  bool tiny = false;
  Overwrite overwrite;
};

/// Searches the values under each method's `search:`, on the datasets' tuning scenes alone, and
/// merges the best into OUT/NAME.yaml. Until then, OUT/NAME.unfinished.yaml holds the best so far.
/// An empty `out` is configs/methods, where a config of configs/tuning writes one file of its own
/// name. Every method gets the same number of evaluations.
void tune(const Experiment& experiment, const TuneOptions& options);

}  // namespace rgif::experiments

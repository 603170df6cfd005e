#pragma once

#include <string>

#include "config/experiment.hpp"
#include "io/output_guard.hpp"
#include "runner/plan.hpp"
#include "runner/run.hpp"
#include "store/run_index.hpp"

namespace rgif::tools {

/// A config's jobs, checked against its tables and the options. Nothing is written yet.
struct PlannedRun {
  PlannedRun(const std::string& config, const experiments::RunOptions& given);
  PlannedRun(const PlannedRun&) = delete;  // The plan points into the experiment.
  PlannedRun& operator=(const PlannedRun&) = delete;

  [[nodiscard]] experiments::RunIndex index() const;
  /// A guard that has seen the inputs and the store.
  [[nodiscard]] OutputGuard guard() const;
  /// Makes the store, puts the cases into it, and gives the jobs their keys.
  void fill_store();

  experiments::Experiment experiment;
  experiments::RunOptions options;
  experiments::Plan plan;
};

}  // namespace rgif::tools

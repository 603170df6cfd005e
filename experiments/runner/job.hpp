#pragma once

#include "runner/plan.hpp"

namespace rgif::experiments {

/// How this run executes its jobs.
struct Execution {
  int threads = 0;
  std::size_t memory_limit = 0;  ///< 0: the machine's memory.
  bool timed = true;             ///< False on a busy machine, whose times would mislead.
  /// The `timing_conditions` that a time must have if the config shows it. Empty: any.
  std::string conditions;
};

/// The `timing_conditions` of a job that is executed here with so many threads.
std::string own_timing_conditions(int threads);

/// Whether the store holds a sound record, with sound images.
bool has_result(const Job& job, const Store& store);
/// Whether it has that and the scores, and the record can stand for a run under these conditions.
bool is_finished(const Job& job, const Store& store, const Execution& execution);

/// In a process of its own, computes whichever of the job's result and scores the store lacks.
/// Returns null, or the failure that it also leaves in the store for the tables to show.
Json execute(const Job& job, const Experiment& experiment, const Store& store,
             const Execution& execution);

}  // namespace rgif::experiments

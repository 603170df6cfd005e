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

/// What the job's result depends on: the stored file's bytes, or the command and the bytes of the
/// program and scripts that it names. Sets `job.result_file`.
Json external_identity(Job& job, const Experiment& experiment);

/// Someone else's method: reads its stored result, or runs its program on each frame.
cv::Mat run_external(const Job& job, const Experiment& experiment, const Scene& scene);

/// The part of a key that stands for the method: its code, and whatever else its record depends on
/// besides its parameters and images. Completes the job's settings.
Json method_identity(Job& job, const Experiment& experiment, const Scene& scene,
                     std::size_t memory_limit);

/// Loads each case that a selected job needs, and gives its jobs their keys.
/// With a store, the case's images go into it. `memory_limit` is the user's, or 0.
void assign_keys(Plan& plan, const Experiment& experiment, const Store* store,
                 std::size_t memory_limit);

}  // namespace rgif::experiments

#pragma once

#include "runner/plan.hpp"

namespace rgif::experiments {

struct RunOptions {
  fs::path out;    ///< Empty: results/NAME.
  fs::path store;  ///< Empty: OUT/store.
  int threads = 0;
  int jobs = 1;   ///< How many run at once, of those whose time nothing shows.
  int shard = 0;  ///< Runs the jobs whose place in the plan is `shard` modulo `shards`.
  int shards = 1;
  bool dry_run = false;
  bool collect = false;  ///< Runs nothing, and reports what the store holds.
  bool tiny = false;
  bool quiet = false;
  Names only;  ///< FIELD=VALUE[,VALUE]: runs these jobs, and keeps the others' rows.
  bool untimed = false;
  std::size_t memory_limit = 0;  ///< For each job; 0: the machine's memory.

  /// With the defaults filled in.
  [[nodiscard]] RunOptions for_experiment(const Experiment& experiment) const;
};

Selection parse_only(const Names& rules);

/// Runs the jobs that the store lacks and writes the run's index. Returns the number that failed.
/// The process must not have started worker threads.
int run_jobs(const Experiment& experiment, const RunOptions& options);

struct SubmitOptions {
  int tasks = 8;
  int max_running = 0;   ///< The most tasks at a time; 0 leaves it to Slurm.
  Names sbatch_options;  ///< Passed to sbatch as they are, for both jobs.
  fs::path program;      ///< This program, for the scripts to run.
};

/// Submits a Slurm job array that runs the shards over the shared store, and a job that makes the
/// tables once the array has ended. Prints both job numbers. With `dry_run`, prints the scripts.
void submit(const Experiment& experiment, const RunOptions& run, const SubmitOptions& options);

}  // namespace rgif::experiments

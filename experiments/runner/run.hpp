#pragma once

#include <cstddef>

#include "catalogue/text/words.hpp"
#include "config/experiment.hpp"
#include "io/output_guard.hpp"
#include "runner/plan.hpp"
#include "system/folders.hpp"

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
  int repeats = 0;  ///< Above 0, every job is timed so often, whether its time is shown or not.
  std::size_t memory_limit = 0;  ///< For each job; 0: the machine's memory.
  Overwrite overwrite;
  bool force = false;  ///< Runs the jobs even if the store has them.

  /// With the defaults filled in.
  [[nodiscard]] RunOptions for_experiment(const Experiment& experiment) const;
};

/// Runs those jobs of this shard that the store lacks, or lists them in a dry run. They must have
/// their keys. Returns the number that failed. The process must not have started worker threads.
int run_jobs(const Plan& plan, const Experiment& experiment, const RunOptions& options);

}  // namespace rgif::experiments

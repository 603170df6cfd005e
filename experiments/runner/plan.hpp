#pragma once

#include <type_traits>
#include <vector>

#include "config/experiment.hpp"
#include "config/job_fields.hpp"
#include "config/selection.hpp"
#include "datasets/cases.hpp"
#include "runner/job.hpp"
#include "store/run_index.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// Its jobs point at its cases, so it may be moved and must not be copied.
struct Plan {
  Cases cases;
  std::vector<Job> jobs;
  /// Of every job that the config has. A trial run has no `jobs` for stored results.
  std::vector<Fields> fields;
  bool tiny = false;
};
static_assert(std::is_nothrow_move_constructible_v<Plan>, "or a growing vector would copy it");

/// Lists the jobs, each with its provenance, without decoding or fetching an image. The experiment
/// must outlive the plan.
Plan plan_jobs(const Experiment& experiment, bool tiny);

/// Sets `time_shown` of the jobs that any of these matches.
void mark_timed(Plan& plan, const std::vector<Selection>& timed);

/// Leaves out the jobs that `only` does not match. Rejects a value that no job has.
void select_jobs(Plan& plan, const Selection& only);

RunIndex index_of(const Plan& plan, const Experiment& experiment, const fs::path& store);

}  // namespace rgif::experiments

#pragma once

#include "datasets/cases.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

/// One method, with one set of parameters, on one case.
struct Job {
  JobEntry entry;
  const MethodSpec* spec = nullptr;
  Settings settings;
  std::size_t case_index = 0;
  fs::path result_file;  ///< Of a folder or manifest of results.
  Conventions conventions;
  bool time_shown = false;  ///< By one of the config's tables or plots.

  /// "middlebury-tof art 8x rgif"
  [[nodiscard]] std::string title() const;
};

struct Plan {
  Cases cases;
  std::vector<Job> jobs;
};

/// Lists the jobs without reading an image, and checks the config's tables and figures against
/// them. The experiment must outlive the plan.
Plan plan_jobs(const Experiment& experiment, bool tiny);

/// Marks a job as not to be run.
void leave_out(Job& job, const Plan& plan, const Experiment& experiment);

/// Leaves out the jobs that `only` does not match. Rejects a value that no job has.
void select_jobs(Plan& plan, const Experiment& experiment, const Selection& only);

RunIndex index_of(const Plan& plan, const Experiment& experiment, const fs::path& store);

/// For each label that runs the method `rgif`: whether it is the paper's algorithm or our faster
/// schedule, and whose parameters it has. Tables print it, since the name alone tells neither.
std::map<std::string, std::string> rgif_legend(const Experiment& experiment);

}  // namespace rgif::experiments

#pragma once

#include "datasets/cases.hpp"
#include "store/run_index.hpp"

namespace rgif::experiments {

/// One method, with one set of parameters, on one case.
struct Job {
  JobEntry entry;
  const MethodSpec* spec = nullptr;
  Settings settings;
  std::size_t case_index = 0;
  fs::path result_file;  ///< Of a folder or manifest of results.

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

/// Loads each case that a job needs, checks it, and gives the jobs their keys.
/// With a store, the case's images go into it.
void assign_keys(Plan& plan, const Experiment& experiment, const Store* store);

}  // namespace rgif::experiments

#include "result_folder.hpp"

#include <string>

#include "analysis/saved_rows.hpp"
#include "config/experiment.hpp"
#include "runner/plan.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

std::string folder_name(const fs::path& folder) {
  return (fs::absolute(folder) / "").lexically_normal().parent_path().filename().string();
}

}  // namespace

bool holds_results(const fs::path& folder) {
  return fs::exists(folder / "run.json") ||
         (fs::exists(folder / "scores.csv") && is_bundled_experiment(folder_name(folder)));
}

RunIndex index_in(const fs::path& folder) {
  RunIndex index;
  if (holds_results(folder) && !fs::exists(folder / "run.json")) {
    const Experiment experiment =
        load_experiment("configs/experiments/" + folder_name(folder) + ".yaml");
    index = index_of(plan_jobs(experiment, false), experiment, folder / "store");
  } else {
    index = RunIndex::load(folder);
  }
  for (JobEntry& job : index.jobs) job.selected = false;  // A report runs none.
  return index;
}

Results read_results(const fs::path& folder) {
  const RunIndex index = index_in(folder);
  return Results::load(folder, index, SavedRows::load(folder, index, false));
}

}  // namespace rgif::tools

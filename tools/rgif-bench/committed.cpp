#include "committed.hpp"

#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "runner/plan.hpp"
#include "system/process.hpp"
#include "text/bundled.hpp"

namespace rgif::tools {

using namespace experiments;

namespace {

std::string bundled_config(const std::string& name) {
  return "configs/experiments/" + name + ".yaml";
}

std::string folder_name(const fs::path& folder) {
  return (fs::absolute(folder) / "").lexically_normal().parent_path().filename().string();
}

/// Nothing without Git, outside a repository, or if the file was never committed.
std::optional<std::string> committed_scores(const fs::path& folder) {
  try {
    const ScratchFolder scratch;
    const fs::path copy = scratch.path() / "scores.csv";
    run_program({"sh", "-c", "git cat-file blob HEAD:./scores.csv >\"$0\"", copy}, folder, 30);
    return read_file(copy);
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

bool is_bundled_experiment(const std::string& name) {
  return bundled_files().contains(bundled_config(name));
}

bool holds_results(const fs::path& folder) {
  return fs::exists(folder / "run.json") ||
         (fs::exists(folder / "scores.csv") && is_bundled_experiment(folder_name(folder)));
}

Results open_results(const fs::path& folder) {
  RunIndex index;
  if (holds_results(folder) && !fs::exists(folder / "run.json")) {
    const Experiment experiment = load_experiment(bundled_config(folder_name(folder)));
    Plan plan = plan_jobs(experiment, false);
    for (Job& job : plan.jobs) leave_out(job, plan, experiment);
    index = index_of(plan, experiment, folder / "store");
  } else {
    index = RunIndex::load(folder);
  }
  for (JobEntry& job : index.jobs) job.selected = false;  // A report runs none.
  return Results::load(folder, index);
}

EarlierScores earlier_scores(const Experiment& experiment, const fs::path& out, bool tiny) {
  const fs::path usual = fs::path("results") / experiment.name;
  const bool bundled = !tiny && is_bundled_experiment(experiment.name);
  const fs::path folder = bundled && fs::exists(usual / "scores.csv") ? usual : out;
  const std::string file = (folder / "scores.csv").string();
  if (!fs::is_directory(folder)) return {};
  try {
    if (const auto text = committed_scores(folder)) return {{*text, file}, "the committed " + file};
    if (fs::exists(file)) return {{read_file(file), file}, "the earlier " + file};
  } catch (const InputError& error) {
    fmt::print(stderr, "warning: no scores to compare with: {}\n", error.what());
  }
  return {};
}

}  // namespace rgif::tools

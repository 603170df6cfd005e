#pragma once

#include "config/experiment.hpp"
#include "report/job_files.hpp"

/// The results that come with the source, in results/NAME for each bundled experiment.
namespace rgif::tools {

bool is_bundled_experiment(const std::string& name);

/// Whether the folder holds a run, or the scores of the bundled experiment that it is named after.
bool holds_results(const std::filesystem::path& folder);

/// From the folder's store where it has the job, and else from its CSV files.
experiments::Results open_results(const std::filesystem::path& folder);

/// The scores that a run is compared with at its end.
struct EarlierScores {
  experiments::SavedRows rows;
  std::string description;
};

/// Those of results/NAME for a bundled experiment, and else those of `out`: as Git's last commit
/// has them or, outside a repository, as they are before the run.
EarlierScores earlier_scores(const experiments::Experiment& experiment,
                             const std::filesystem::path& out, bool tiny);

}  // namespace rgif::tools

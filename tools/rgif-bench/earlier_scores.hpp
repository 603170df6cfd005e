#pragma once

#include <filesystem>
#include <string>

#include "analysis/score_sheet.hpp"
#include "config/experiment.hpp"

namespace rgif::tools {

/// The scores that a run is compared with at its end, and what to call them.
struct EarlierScores {
  experiments::ScoreSheet sheet;
  std::string description;
};

/// Those of results/NAME for a bundled experiment, and else those of `out`: as Git's last commit
/// has them or, outside a repository, as they are before the run.
EarlierScores earlier_scores(const experiments::Experiment& experiment,
                             const std::filesystem::path& out, bool tiny);

}  // namespace rgif::tools

#pragma once

#include "runner/run.hpp"

namespace rgif::tools {

/// Runs the jobs and then, unless other shards are still to come, makes the tables and figures.
void run_experiment(const std::string& config, experiments::RunOptions options,
                    const std::string& shard);

/// Runs the jobs in an empty store, and throws if they drift from the file `scores`.
void verify_scores(const std::string& config, experiments::RunOptions options,
                   const std::string& scores, double tolerance);

/// Fetches every file of the manifests; of all bundled ones if none is named.
void fetch_datasets(const Names& sources);

struct ReportArguments {
  std::vector<std::string> runs;  ///< Folders of runs, or of such folders.
  std::string claims_out;
  std::string claims;  ///< Empty: the bundled rules.
  std::string html;
  bool redraw = true;
};

/// Redraws the runs' tables and figures, judges the claims and writes the HTML report.
void make_report(const ReportArguments& arguments);

}  // namespace rgif::tools

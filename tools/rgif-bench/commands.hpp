#pragma once

#include "runner/run.hpp"

namespace rgif::tools {

using experiments::Names;
namespace fs = std::filesystem;

/// Runs the jobs and then, unless other shards are still to come, makes the tables and figures.
void run_experiment(const std::string& config, experiments::RunOptions options,
                    const std::string& shard);

struct ReportArguments {
  Names runs;
  std::string claims_out;
  std::string claims;  ///< Empty: the bundled rules.
  std::string html;
  bool redraw = true;
};
void make_report(const ReportArguments& arguments);

struct VerifyArguments {
  std::string config;
  std::string scores;
  Names only;  ///< FIELD=VALUE[,VALUE]
  double tolerance = 0.005;
  int threads = 0;
  bool quiet = false;
};
void verify_scores(const VerifyArguments& arguments);

/// Fetches every file of the manifests; of all bundled ones if none is named.
void fetch_datasets(const Names& sources);

}  // namespace rgif::tools

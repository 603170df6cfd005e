#pragma once

#include "runner/run.hpp"

namespace rgif::tools {

using experiments::Names;
namespace fs = std::filesystem;

/// Runs the jobs and then, unless other shards are still to come, makes the tables and figures.
void run_experiment(const std::string& config, experiments::RunOptions options,
                    const std::string& shard);

struct VerifyArguments {
  std::string config;
  std::string scores;
  double tolerance = 0;
};
void verify_scores(const VerifyArguments& arguments, experiments::RunOptions options);

/// Fetches every file of the manifests; of all bundled ones if none is named.
void fetch_datasets(const Names& sources);

}  // namespace rgif::tools

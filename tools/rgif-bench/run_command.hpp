#pragma once

#include <string>

#include "runner/run.hpp"
#include "runner/slurm.hpp"

namespace rgif::tools {

/// Runs the jobs and then, unless other shards are still to come, makes the tables and figures.
void run_experiment(const std::string& config, experiments::RunOptions options,
                    const std::string& shard);

/// Checks the config and the folder, fetches the data, and hands the shards to Slurm.
void submit_experiment(const std::string& config, const experiments::RunOptions& options,
                       const experiments::SubmitOptions& submitting);

}  // namespace rgif::tools

#pragma once

#include <functional>

#include "catalogue/text/words.hpp"
#include "config/experiment.hpp"
#include "runner/run.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct SubmitOptions {
  int tasks = 8;
  int max_running = 0;   ///< The most tasks at a time; 0 leaves it to Slurm.
  Names sbatch_options;  ///< Passed to sbatch as they are, for both jobs.
  fs::path program;      ///< This program, for the scripts to run.
};

/// Submits a Slurm job array that runs the shards over the shared store, and a job that makes the
/// tables once the array has ended. Prints both job numbers. With `dry_run`, prints the scripts.
/// `prepare` is called once the options and OUT/slurm are found sound, to check the rest and fetch.
void submit(const Experiment& experiment, const RunOptions& run, const SubmitOptions& options,
            const std::function<void()>& prepare);

}  // namespace rgif::experiments

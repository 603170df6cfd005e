#pragma once

#include "depth/task_runner.hpp"
#include "recording/file_job.hpp"
#include "rgif/algorithm.hpp"

namespace rgif {

/// Runs a job whose input is one file. Whatever is wrong with the job itself is an `InputError`
/// before any work.
TaskResult run_on_file(Algorithm& method, FileJob job);

}  // namespace rgif

#pragma once

#include "runner/plan.hpp"

/// Other people's methods: stored results, or a program.
namespace rgif::experiments {

/// What the job's result depends on: the stored file's bytes, or the command and the bytes of the
/// program and scripts that it names. Sets `job.result_file`.
Json external_identity(Job& job, const Experiment& experiment);

cv::Mat run_external(const Job& job, const Experiment& experiment, const Scene& scene);

}  // namespace rgif::experiments

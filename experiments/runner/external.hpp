#pragma once

#include <map>
#include <string>
#include <vector>

#include "config/experiment.hpp"
#include "datasets/manifest.hpp"
#include "datasets/scene.hpp"
#include "runner/external_call.hpp"
#include "runner/job.hpp"
#include "runner/python_methods.hpp"

/// Someone else's method.
namespace rgif::experiments {

/// Of a method that is a folder or a manifest of results: the file of each frame of the job, which
/// may not exist. `manifests` keeps those that have been read.
std::vector<DataFile> stored_results_of(const Job& job, std::map<std::string, Manifest>& manifests);

/// Reads the job's stored result, or runs its command or its function on each frame. Rejects a
/// result that does not fit the scene. `threads` is for a function.
ExternalResult run_external(const Job& job, const Experiment& experiment, const Scene& scene,
                            PythonMethods& python, int threads);

}  // namespace rgif::experiments

#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <string>

#include "catalogue/text/words.hpp"
#include "config/experiment.hpp"
#include "datasets/manifest.hpp"
#include "datasets/scene.hpp"
#include "runner/job.hpp"

/// Someone else's method.
namespace rgif::experiments {

/// Of a method that is a folder or a manifest of results: the job's file, which may not exist.
/// `manifests` keeps those that have been read.
DataFile stored_result_of(const Job& job, std::map<std::string, Manifest>& manifests);

/// Of a method that is a command: its arguments, with the job's fields filled in.
Names command_of(const Job& job);
/// Its program, and the files among its arguments.
Names command_files(const Job& job, const Experiment& experiment);

/// Reads the job's stored result, or runs its program on each frame.
cv::Mat run_external(const Job& job, const Experiment& experiment, const Scene& scene);

}  // namespace rgif::experiments

#pragma once

#include "config/dataset_spec.hpp"
#include "datasets/manifest.hpp"

namespace rgif::experiments {

/// Runs the dataset's function to its end. Its arrays wait on the disk, and not in memory. It runs
/// every time, since nothing tells which files it reads.
Manifest scenes_of_function(const DatasetSpec& dataset);

}  // namespace rgif::experiments

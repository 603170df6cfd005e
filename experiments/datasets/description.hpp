#pragma once

#include <string>

#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "config/dataset_spec.hpp"
#include "datasets/manifest.hpp"

namespace rgif::experiments {

/// The note under a table: credit, scenes, tuning scenes, and how inputs are made and scored.
std::string describe_dataset(const DatasetSpec& dataset, const Manifest& manifest, Task task);

/// A sentence that names the first few of a folder's images that belong to no scene.
std::string describe_skipped(const Names& files);

}  // namespace rgif::experiments

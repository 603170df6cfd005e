#pragma once

#include "config/dataset_spec.hpp"
#include "datasets/manifest.hpp"

namespace rgif::experiments {

/// The scenes that the config chooses of a dataset, with the config's conventions.
Manifest contents_of(const DatasetSpec& dataset);

}  // namespace rgif::experiments

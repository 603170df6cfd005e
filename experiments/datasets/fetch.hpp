#pragma once

#include <vector>

#include "datasets/manifest.hpp"
#include "io/output_guard.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The file on the disk, with its digest verified. One that is not in the data folder is taken from
/// RGIF_DATA_MIRROR, or else downloaded.
fs::path fetch(const DataFile& file);

/// Checks that `fetch` would replace nothing but a damaged copy of its own.
void guard_fetching(OutputGuard& guard, const std::vector<DataFile>& files);

/// RGIF_DATA_DIR; else ./datasets in a checkout; else the user's cache.
fs::path data_folder();

}  // namespace rgif::experiments

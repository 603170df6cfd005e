#pragma once

#include <filesystem>

#include "analysis/results.hpp"
#include "store/run_index.hpp"

/// Opens what a run left.
namespace rgif::tools {

/// Whether the folder holds a run, or the scores of the bundled experiment that it is named after.
bool holds_results(const std::filesystem::path& folder);

/// The folder's own index or, in a fresh clone, that of its bundled experiment.
experiments::RunIndex index_in(const std::filesystem::path& folder);

/// For a folder that is only read.
experiments::Results read_results(const std::filesystem::path& folder);

}  // namespace rgif::tools

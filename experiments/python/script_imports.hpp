#pragma once

#include <set>

#include "system/folders.hpp"

namespace rgif::experiments {

/// The files in and below a script's folder that its import statements reach, directly or not.
/// A command's process cannot be watched as a worker is, so this goes by the text.
std::set<fs::path> modules_imported_by(const fs::path& script);

}  // namespace rgif::experiments

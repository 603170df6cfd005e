#pragma once

#include <map>
#include <string>

#include "datasets/manifest.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The scenes whose files match the patterns, by role. A scene is named by the values of their
/// {names}, joined by "_". `*` stands for anything within one name, and {factor} for a number.
Manifest scan_by_patterns(const fs::path& folder,
                          const std::map<std::string, std::string>& patterns);

}  // namespace rgif::experiments

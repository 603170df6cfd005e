#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace rgif {

/// A fingerprint of `text` and of the files' names and bytes. A missing file has its own.
std::string fingerprint(const std::string& text, const std::vector<std::filesystem::path>& files);

}  // namespace rgif

#pragma once

#include <filesystem>
#include <string>
#include <vector>

/// Which files are a recording's frames, and what their names say.
namespace rgif {

using Paths = std::vector<std::filesystem::path>;

/// The frames in a folder, or those that match a pattern, in the order of their times or numbers.
/// Throws an `InputError` if there is none.
Paths frames_at(const std::filesystem::path& place);

/// A frame's name without its extension, and without what a pattern's frames all share.
std::string own_name(const std::filesystem::path& frame, const std::filesystem::path& place);

/// The runs of digits in a name, each padded to one width so that 7 equals 007 and precedes 10.
std::vector<std::string> numbers_in(const std::filesystem::path& path);

}  // namespace rgif

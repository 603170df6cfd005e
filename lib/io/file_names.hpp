#pragma once

#include <filesystem>
#include <string>

/// What a file's name says of it.
namespace rgif {

/// With its dot: ".png".
std::string lower_extension(const std::filesystem::path& path);

/// Whether it is named as a file of bare numbers is.
bool is_dump_name(const std::filesystem::path& path);

}  // namespace rgif

#pragma once

#include <filesystem>
#include <string>

/// What a file's name says of it.
namespace rgif {

/// With its dot: ".png".
std::string lower_extension(const std::filesystem::path& path);

/// Whether it is named as an image that is read.
bool is_image_name(const std::filesystem::path& path);
/// Whether it is named as a file of bare numbers is.
bool is_dump_name(const std::filesystem::path& path);
/// Whether it is named as a list of points in text is.
bool is_list_name(const std::filesystem::path& path);
/// Whether it is named as an image that `write_image` writes.
bool is_result_name(const std::filesystem::path& path);

/// The extension for the result of `input` when the user names no format: its own, unless that is a
/// JPEG's or is not written.
std::string result_extension(const std::filesystem::path& input);

}  // namespace rgif

#pragma once  // Internal: what is here keeps working, but is not meant for new code.

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

namespace rgif {

/// Throws an `InputError` if the file cannot be read or is longer than `max_bytes`.
std::string read_file(const std::filesystem::path& path, std::size_t max_bytes = SIZE_MAX);

/// Writes a hidden file beside `path`, flushes it to the disk and renames it, so that `path` holds
/// either its old content or all of the new. A file that is replaced keeps its mode.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Each throws an `InputError` now if `write_file` would fail: for a folder or a read-only file;
/// for a `folder` in which nothing can be created, on the way to `wanted`; for either reason.
void require_replaceable(const std::filesystem::path& path);
void require_takes_files(const std::filesystem::path& folder, const std::filesystem::path& wanted);
void require_writable(const std::filesystem::path& path);

}  // namespace rgif

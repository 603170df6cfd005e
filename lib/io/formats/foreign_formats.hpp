#pragma once

#include <string_view>

namespace rgif {

/// Whether a file that starts so is of a kind that is known by name, and not read.
bool is_foreign_format(std::string_view start);

/// Enough of a file's end for the one signature that stands there, TGA's.
inline constexpr std::size_t kFooterBytes = 18;

/// Throws an `InputError` that says what a file of no known image format is instead, and the cure.
[[noreturn]] void reject_foreign_format(std::string_view start, std::string_view end);
/// Whether it is a video or a bag.
bool is_container(std::string_view start);

}  // namespace rgif

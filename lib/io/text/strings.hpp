#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rgif {

inline constexpr std::string_view kWhiteSpace = " \t\n\v\f\r";

/// Of the ASCII letters alone, whatever the host's locale.
std::string lower_case(std::string_view text);
/// Without any of the characters of `padding` at either end.
std::string_view trim(std::string_view text, std::string_view padding = kWhiteSpace);
/// What lies between runs of `separators`.
std::vector<std::string_view> split_words(std::string_view text,
                                          std::string_view separators = kWhiteSpace);
/// Text from a file, made safe for a terminal and cut to the length of a name.
std::string printable(std::string_view text);

}  // namespace rgif

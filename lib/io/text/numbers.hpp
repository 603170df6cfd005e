#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

/// Text to numbers, whatever the host's locale.
namespace rgif {

/// The whole text as a number; "inf" and YAML's ".inf" count, NaN does not.
std::optional<double> parse_number(std::string_view text);
/// The whole text as digits, with or without a minus.
std::optional<std::int64_t> parse_integer(std::string_view text, int base = 10);
/// The finite number that `text` starts with, after any spaces.
std::optional<double> leading_number(std::string_view text);

}  // namespace rgif

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rgif::inline catalogue {

using Names = std::vector<std::string>;

bool contains(const Names& names, std::string_view name);

template <class Map>
Names keys_of(const Map& map) {
  Names keys;
  for (const auto& entry : map) keys.emplace_back(entry.first);
  return keys;
}

/// "did you mean 'x'? ", if one is close, and then the list of choices.
std::string suggestion(std::string_view given, const Names& known);

/// The whole text as a number; "inf" and YAML's ".inf" count, NaN does not.
std::optional<double> parse_number(std::string_view text);
/// true/false, yes/no or on/off, in any case; or 1/0.
std::optional<bool> parse_flag(std::string text);
/// "2G", "1.5GB", "500M", "2GiB" or plain bytes. Throws `InputError`.
std::size_t parse_bytes(const std::string& text);

/// The shortest text that reads back as the same number.
std::string number_text(double value);

std::string replace_all(std::string text, std::string_view from, std::string_view to);

}  // namespace rgif::inline catalogue

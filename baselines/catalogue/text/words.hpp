#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/text/names.hpp"
#include "io/text/numbers.hpp"

namespace rgif {
inline namespace catalogue {

using rgif::contains;
using rgif::Names;
using rgif::parse_number;

template <class Map>
Names keys_of(const Map& map) {
  Names keys;
  for (const auto& entry : map) keys.emplace_back(entry.first);
  return keys;
}

/// "did you mean 'x'? ", if one is close, and then the choices: all of a short list, and the few
/// nearest of a long one.
std::string suggestion(std::string_view given, const Names& known);

/// true/false, yes/no or on/off, in any case; or 1/0.
std::optional<bool> parse_flag(std::string text);
/// "2G", "1.5GB", "500M", "2GiB" or plain bytes. Throws `InputError`.
std::size_t parse_bytes(const std::string& text);

/// The shortest text that reads back as the same number.
std::string number_text(double value);

std::string replace_all(std::string text, std::string_view from, std::string_view to);

}  // namespace catalogue
}  // namespace rgif

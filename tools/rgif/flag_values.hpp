#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rgif/units.hpp"

namespace rgif::tools {

/// LO:HI; nothing for an empty text.
std::optional<Range> parse_range(const std::string& text);

/// "none", or numbers between commas; nothing for an empty text.
std::optional<std::vector<double>> parse_invalid(const std::string& text);

}  // namespace rgif::tools

#pragma once

#include <string>

#include "catalogue/text/json.hpp"

namespace rgif::experiments {

/// JSON as text. Bytes that are not UTF-8, as in a foreign program's message, are replaced.
std::string json_text(const Json& json, int indent = -1);

}  // namespace rgif::experiments

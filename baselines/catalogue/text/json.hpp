#pragma once

#include <nlohmann/json.hpp>

namespace rgif::inline catalogue {

using Json = nlohmann::json;

}  // namespace rgif::inline catalogue

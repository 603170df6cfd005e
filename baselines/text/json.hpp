#pragma once

#include <nlohmann/json.hpp>

namespace rgif::experiments {

using Json = nlohmann::json;

}  // namespace rgif::experiments

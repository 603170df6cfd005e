#pragma once

#include <nlohmann/json.hpp>

namespace rgif {
inline namespace catalogue {

using Json = nlohmann::json;

}  // namespace catalogue
}  // namespace rgif

#pragma once

#include <nlohmann/json.hpp>

#include "catalogue/apply.hpp"

namespace rgif::experiments {

using Json = nlohmann::json;

/// A run's parameters and time and, for RGIF's engine, its phases and iterations.
Json summary_json(const Method& method, const Outcome& outcome);

}  // namespace rgif::experiments

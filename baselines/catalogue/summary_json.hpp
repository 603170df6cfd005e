#pragma once

#include "catalogue/apply.hpp"
#include "text/json.hpp"

namespace rgif::experiments {

/// A run's parameters and time and, for RGIF's engine, its phases and iterations.
Json summary_json(const Method& method, const Outcome& outcome);

}  // namespace rgif::experiments

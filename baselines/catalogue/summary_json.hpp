#pragma once

#include "catalogue/apply.hpp"
#include "catalogue/text/json.hpp"

namespace rgif::inline catalogue {

Json json_of(const NamedValues& values);

/// A run's parameters and time and, for RGIF's engine, its phases and iterations.
Json summary_json(const Method& method, const Outcome& outcome);

}  // namespace rgif::inline catalogue

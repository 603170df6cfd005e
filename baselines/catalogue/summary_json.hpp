#pragma once

#include "catalogue/apply.hpp"
#include "catalogue/text/json.hpp"

namespace rgif {
inline namespace catalogue {

Json json_of(const NamedValues& values);

/// One reweighting, as it stands in a summary's "iterations".
Json step_json(const Iteration& iteration);

/// A run's parameters, time and phases and, for RGIF's engine, its iterations.
Json summary_json(const Method& method, const Outcome& outcome);

}  // namespace catalogue
}  // namespace rgif

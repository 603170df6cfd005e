#pragma once

#include <map>
#include <string>

#include "config/experiment.hpp"

namespace rgif::experiments {

/// For each label that runs the method `rgif`: whether it is the paper's algorithm or our faster
/// schedule, and whose parameters it has. Tables print it, since the name alone tells neither.
/// A method that has a search is said to have run without it.
std::map<std::string, std::string> legend_of(const Experiment& experiment);

}  // namespace rgif::experiments

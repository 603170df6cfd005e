#pragma once

#include <string>
#include <utility>
#include <vector>

#include "catalogue/parameters.hpp"
#include "catalogue/text/words.hpp"

namespace rgif::experiments {

/// For each name, the values that it takes.
using ParameterGrid = std::vector<std::pair<std::string, Names>>;

/// Every combination of a grid's values; one empty combination for an empty grid.
std::vector<Settings> combinations(const ParameterGrid& grid);
/// How many there would be, which may be more than an integer holds.
double count_combinations(const ParameterGrid& grid);

}  // namespace rgif::experiments

#pragma once

#include "config/experiment.hpp"

namespace rgif::experiments {

/// Searches the values under each method's `search:`, on the datasets' tuning scenes alone, and
/// merges the best into FOLDER/NAME.yaml. Every method gets the same number of evaluations.
/// `only` limits it to some labels.
void tune(const Experiment& experiment, const fs::path& folder, const Names& only, bool tiny);

/// A place on each of a search's ordered lists of values.
using Position = std::vector<std::size_t>;

/// Coordinate descent: walks along each list in turn while the cost falls, and goes round until no
/// step helps or `budget` positions have been tried. Returns the best, and its cost.
std::pair<Position, double> descend(const ParameterGrid& search, Position start, int budget,
                                    const std::function<double(const Position&)>& cost);

}  // namespace rgif::experiments

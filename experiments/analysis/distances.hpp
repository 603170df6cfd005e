#pragma once

#include <array>
#include <string>
#include <vector>

#include "analysis/row.hpp"
#include "store/provenance.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

inline constexpr std::array kDistances{"distance", "max_distance"};

/// Gives each row its `distance` from the result of the label `reference` on the same case and grid
/// point. A saved distance stays only while it is from that very result.
void measure_distances(std::vector<Row>& rows, const std::string& reference, const Store& store,
                       CodeDigests& code);

}  // namespace rgif::experiments

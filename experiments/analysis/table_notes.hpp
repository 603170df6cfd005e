#pragma once

#include "analysis/results.hpp"
#include "analysis/table.hpp"
#include "config/table_spec.hpp"

namespace rgif::experiments {

/// What a reader needs in order to trust a table: which RGIF each row is, the tuning scenes, where
/// times and published rows come from, which results were tiled, and the datasets' credits.
void add_notes(Table& table, const Results& results, const TableSpec& spec);

}  // namespace rgif::experiments

#pragma once

#include "report/results.hpp"

namespace rgif::experiments {

/// What a reader needs in order to trust a table: which RGIF each row is, the tuning scenes, where
/// times and published rows come from, which results were tiled, and the datasets' credits.
Names table_notes(const Results& results, const TableSpec& spec, const std::string& timed_on);

}  // namespace rgif::experiments

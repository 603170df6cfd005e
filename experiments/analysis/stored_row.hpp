#pragma once

#include "analysis/row.hpp"
#include "store/run_index.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

/// The job's row as the store has it, with its status if it has no scores there.
Row read_stored_row(const JobEntry& job, const Store& store);

}  // namespace rgif::experiments

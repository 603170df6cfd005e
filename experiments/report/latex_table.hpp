#pragma once

#include <string>

#include "analysis/table.hpp"

namespace rgif::experiments {

/// Needs the booktabs package alone. It fits a column of IEEEtran or else, as a `table*`, the page
/// of `article`: headers and labels wrap, columns that are left over go below, and a table that is
/// too tall goes on in another float. A bare table is one `tabular`, as wide as it comes.
std::string latex_table(const Table& table);

}  // namespace rgif::experiments

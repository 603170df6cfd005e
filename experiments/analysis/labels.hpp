#pragma once

#include <string>

#include "analysis/row.hpp"

namespace rgif::experiments {

/// "8x" for a factor; any other value as it is.
std::string value_label(const std::string& field, const std::string& value);
/// "art 8x"
std::string case_label(const Row& row);
/// "MAE 1.234" and any mark, for this metric; empty if the row has none.
std::string score_label(const Row& row, const std::string& metric);
/// For a table's notes: which of its defaults the method took. Empty for those of the paper's
/// noise.
std::string defaults_remark(const Row& row);

}  // namespace rgif::experiments

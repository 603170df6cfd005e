#pragma once

#include <string>
#include <vector>

/// The names by which users scale the fitted numbers.
namespace rgif::plus {

/// Of the numbers in the fitted table, constant by constant.
std::vector<std::string> fitted_number_names();

/// Of the factors that a release had and the table has no longer. Stored configs may hold them.
std::vector<std::string> dropped_number_names();

}  // namespace rgif::plus

#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace rgif::plus {

/// What the constants depend on, by the names of the columns.
using Conditions = std::map<std::string, float>;

struct FittedTable {
  std::vector<std::string> columns;  ///< "base", and the conditions.
  /// By the constant's key: the index of each column without a dash, and its number.
  std::map<std::string, std::map<std::size_t, double>> rows;
};

/// `text` is laid out as `kFittedText` is.
FittedTable read_fitted_table(const char* text);

/// That of `kFittedText`.
const FittedTable& fitted_table();

/// "reach" for a base value, "reach.noisy" for a factor.
std::string number_name(const FittedTable& table, const std::string& key, std::size_t column);

/// The product of a row's numbers, each to the power of its condition. `scaling` first multiplies
/// any of them, by name.
double fitted_value(const FittedTable& table, const std::string& key, const Conditions& conditions,
                    const std::map<std::string, double>& scaling);

}  // namespace rgif::plus

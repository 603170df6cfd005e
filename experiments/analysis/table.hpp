#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "analysis/results.hpp"
#include "catalogue/text/words.hpp"

namespace rgif::experiments {

struct Cell {
  std::string text;
  std::optional<double> value;
  bool best = false;
};

struct Table {
  std::string name;
  std::string title;
  Names header;
  std::size_t label_columns = 1;
  std::vector<std::vector<Cell>> rows;
  Names notes;
  std::string timed_on;  ///< The machine and thread count of its times, if it has any.
  std::string label;     ///< For LaTeX's references.
  bool bare = false;     ///< In LaTeX, a `tabular` and nothing around it.
};

/// Where a value rests on a marked row, its table has a last column that says so. Throws an
/// `InputError` if a table's `show` or `headers` names a column that it does not have.
std::vector<Table> make_tables(const Results& results);

}  // namespace rgif::experiments

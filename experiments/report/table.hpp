#pragma once

#include "report/results.hpp"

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
};

/// The config's tables or, if it has none, one of the task's chief metric.
std::vector<Table> make_tables(const Results& results);

/// The best value has a star.
std::string terminal_table(const Table& table);
std::string csv_table(const Table& table);
std::string markdown_table(const Table& table);
/// Needs the booktabs package.
std::string latex_table(const Table& table);
std::string html_table(const Table& table);

}  // namespace rgif::experiments

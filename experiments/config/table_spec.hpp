#pragma once

#include <map>
#include <string>
#include <vector>

#include "catalogue/task.hpp"
#include "config/exhibit.hpp"

namespace rgif::experiments {

struct PublishedRow {
  std::string label;
  std::string source;
  std::string protocol;
  std::string mark = "published";  ///< What kind of figure it is.
  std::vector<double> values;      ///< NaN where there is none.
};

struct TableSpec : Exhibit {
  Names metrics;
  Names rows;
  std::string columns;  ///< A field; empty for one column a metric.
  Names beside;         ///< Metrics in further columns, each a mean over all of that field.
  bool geometric = false;
  bool pooled = false;  ///< Its `metrics` are taken over the pixels of all cases together.
  std::vector<PublishedRow> published;
  std::string over;  ///< A method's label: each value is divided by its value on the same case.
  std::string note;
  bool untuned = true;  ///< Repeats the columns for the scenes that no search saw.
  Names show;  ///< The titles of the columns of values to keep, in their order. Empty: all.
  std::map<std::string, std::string> headers;  ///< Other titles for columns.
  bool notes = true;
  std::string label;  ///< LaTeX's. Empty: from the experiment's name and the table's.
  bool bare = false;  ///< In LaTeX, a `tabular` and nothing around it.
};

TableSpec parse_table(const Yaml& node, Task task, const std::vector<Fields>& jobs);

}  // namespace rgif::experiments

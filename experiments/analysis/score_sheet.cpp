#include "analysis/score_sheet.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <optional>
#include <set>

#include "analysis/csv.hpp"
#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "config/job_fields.hpp"
#include "metrics/quantities.hpp"
#include "rgif/error.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

std::string joined_identity(Fields cells) {
  std::string line;
  for (const std::string& column : kIdentityColumns) line += quote_csv(cells[column]) + ",";
  return line;
}

Names fixed_metrics(Task task) {
  Names metrics = metrics_of(task);
  metrics.resize(std::min(metrics.size(), kFixedMetricColumns));
  return metrics;
}

double number_in(const CsvLine& line, const std::string& column, const std::string& file_name) {
  const std::string& cell = line.cells.at(column);
  const std::optional<double> number = parse_number(cell);
  if (!number || !std::isfinite(*number)) {
    reject("{}: line {} has '{}' under '{}', which {}", file_name, line.number, cell, column,
           parse_number(replace_all(cell, ",", ".")) && !number
               ? "has a decimal comma or a thousands separator"
               : "is not a number");
  }
  return *number;
}

/// `labels` are the columns of text, of which the first must be there. `finish` reads them.
ScoreSheet read_sheet(const CsvFile& file, const std::string& file_name, const Names& labels,
                      const Names& quantities,
                      const std::function<void(const CsvLine&, Row&)>& finish) {
  Names required = kIdentityColumns;
  required.push_back(labels.front());
  for (const std::string& column : required) {
    if (!contains(file.titles, column))
      reject("{} is not as rgif-bench writes it: it has no column '{}' among its titles '{}'",
             file_name, column, fmt::join(file.titles, "', '"));
  }
  ScoreSheet sheet;
  for (const std::string& title : file.titles) {
    if (contains(kIdentityColumns, title) || contains(labels, title)) continue;
    (contains(quantities, title) ? sheet.quantities : sheet.added_columns).push_back(title);
  }
  for (const CsvLine& line : file.lines) {
    Row row;
    row.kept = true;
    for (const std::string& column : kIdentityColumns) {
      // A spreadsheet may write the factor 4 as 4.0. A name that looks like a number is not one.
      const bool is_name = contains({"dataset", "scene", "method"}, column);
      const std::string& cell = line.cells.at(column);
      row.job.fields[column] =
          is_name || cell.empty() ? cell : number_text(number_in(line, column, file_name));
    }
    for (const std::string& name : sheet.quantities) {
      if (!line.cells.at(name).empty()) row.values[name] = number_in(line, name, file_name);
    }
    finish(line, row);
    if (!sheet.rows.emplace(joined_identity(row.job.fields), row).second)
      reject("{}: line {} names the same job as an earlier line", file_name, line.number);
  }
  return sheet;
}

/// An empty cell is sound where a metric does not apply, such as that of edges in a scene without
/// any. But that goes for every method on the case, and some metrics apply to every single frame.
void require_no_gaps(const ScoreSheet& sheet, const Names& fixed, const std::string& file_name) {
  std::map<Fields, std::set<std::string>> expected;
  for (const auto& [identity, row] : sheet.rows) {
    const bool single_frame = std::ranges::any_of(row.values, [](const auto& value) {
      return quantity(value.first).has(Quantity::kAlways) && value.first != "mae" &&
             value.first != "rmse";
    });
    for (const std::string& name : fixed) {
      if (row.values.contains(name) || (single_frame && quantity(name).has(Quantity::kAlways)))
        expected[row.case_fields()].insert(name);
    }
  }
  for (const auto& [identity, row] : sheet.rows) {
    for (const std::string& name : expected[row.case_fields()]) {
      if (row.ok() && !row.values.contains(name))
        reject("{}: the row {} has an empty cell under '{}'", file_name, identity, name);
    }
  }
}

}  // namespace

std::string identity_of(const JobEntry& job) {
  return joined_identity(overlay(job.fields, {{"method", shown_value(job.fields, "variant")}}));
}

ScoreSheet read_scores(const std::string& text, const std::string& file_name) {
  const CsvFile file = parse_csv(text, file_name);
  // The file does not name its task, which is the one with most of its columns.
  const auto columns_of = [&](Task task) {
    return std::ranges::count_if(
        metrics_of(task), [&](const std::string& name) { return contains(file.titles, name); });
  };
  constexpr std::array kFamilies{Task::kFilter, Task::kEnhance, Task::kUpsample};
  const Task task = *std::ranges::max_element(kFamilies, {}, columns_of);
  const auto finish = [&](const CsvLine& line, Row& row) {
    row.status = line.cells.at("status");
    if (!contains({"ok", "failed", "missing"}, row.status) && !row.status.starts_with("needs "))
      reject("{}: line {} has the unknown status '{}'", file_name, line.number, row.status);
    if (line.cells.contains("parameters")) row.parameters = line.cells.at("parameters");
    row.tiled = (" " + row.parameters).find(" tiles=") != std::string::npos;
  };
  ScoreSheet sheet =
      read_sheet(file, file_name, {"status", "parameters", "mark"}, metrics_of(task), finish);
  for (const std::string& metric : fixed_metrics(task)) {
    if (!contains(sheet.quantities, metric)) reject("{} has no column '{}'", file_name, metric);
  }
  require_no_gaps(sheet, fixed_metrics(task), file_name);
  return sheet;
}

ScoreSheet read_timings(const std::string& text, const std::string& file_name) {
  const auto finish = [&](const CsvLine& line, Row& row) {
    if (!line.cells.at("threads").empty())
      row.threads = static_cast<int>(std::clamp(number_in(line, "threads", file_name), 0.0, 1e6));
    if (line.cells.contains("machine")) row.machine = line.cells.at("machine");
  };
  return read_sheet(parse_csv(text, file_name), file_name, {"threads", "machine", "mark"},
                    run_quantities(), finish);
}

}  // namespace rgif::experiments

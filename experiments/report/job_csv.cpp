#include "report/job_csv.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "analysis/row.hpp"
#include "analysis/score_sheet.hpp"
#include "catalogue/text/words.hpp"
#include "metrics/quantities.hpp"
#include "system/escape.hpp"

namespace rgif::experiments {
namespace {

std::string value_cells(const Row& row, const Names& quantities) {
  std::string cells;
  for (const std::string& name : quantities)
    cells += row.values.contains(name) ? fmt::format(",{:.6g}", row.values.at(name)) : ",";
  return cells;
}

/// Those that every release has written.
constexpr std::size_t kFixedTimingColumns = 9;

/// The first `fixed` quantities, and any later one that a job has.
Names columns_among(const Names& quantities, std::size_t fixed, const Results& results) {
  Names columns;
  for (const std::string& name : quantities) {
    const auto has_it = [&](const Row& row) { return row.values.contains(name); };
    if (columns.size() < fixed || std::ranges::any_of(results.rows, has_it))
      columns.push_back(name);
  }
  return columns;
}

std::string job_csv(const Results& results, const std::string& header,
                    const std::function<std::string(const Row&)>& cells) {
  const bool marked = marks_of(results.select({})).any();
  Names lines;
  for (const Row& row : results.rows)
    lines.push_back(identity_of(row.job) + cells(row) + (marked ? "," + row.marks.text() : "") +
                    "\n");
  std::sort(lines.begin(), lines.end());
  return fmt::format("{},{}{}\n{}", fmt::join(kIdentityColumns, ","), header, marked ? ",mark" : "",
                     fmt::join(lines, ""));
}

}  // namespace

std::string scores_csv(const Results& results) {
  const Names metrics =
      columns_among(metrics_of(results.presentation.task), kFixedMetricColumns, results);
  return job_csv(
      results, fmt::format("parameters,status,{}", fmt::join(metrics, ",")), [&](const Row& row) {
        return quote_csv(row.parameters) + "," + quote_csv(row.status) + value_cells(row, metrics);
      });
}

std::string timings_csv(const Results& results) {
  const Names quantities = columns_among(run_quantities(), kFixedTimingColumns, results);
  return job_csv(results, fmt::format("threads,{},machine", fmt::join(quantities, ",")),
                 [&](const Row& row) {
                   return (row.threads > 0 ? std::to_string(row.threads) : "") +
                          value_cells(row, quantities) + "," + quote_csv(row.machine);
                 });
}

}  // namespace rgif::experiments

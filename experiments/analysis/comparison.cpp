#include "analysis/comparison.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "analysis/labels.hpp"
#include "analysis/score_sheet.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

/// The rows of one method that both runs finished, in one order.
struct Pairs {
  Rows before;
  Rows after;
};

std::string percent(double before, double after) {
  return before == 0 ? "-" : fmt::format("{:+.1f}%", 100 * (after - before) / std::abs(before));
}

void add_means(const Pairs& pairs, const std::string& name, std::vector<Cell>& row) {
  const std::optional<double> before = mean_of(pairs.before, name);
  const std::optional<double> after = mean_of(pairs.after, name);
  for (const std::optional<double>& mean : {before, after})
    row.push_back({mean ? quantity(name).text(*mean) : "-"});
  row.push_back({before && after ? percent(*before, *after) : "-"});
}

/// Returns whether any score differs beyond the tolerance.
bool judge_scores(const Row& before, const Row& after, Task task, double tolerance, Names& worse) {
  const std::string job = case_label(after) + ", " + after.shown("variant");
  bool differs = false;
  for (const std::string& name : metrics_of(task)) {
    if (!before.values.contains(name)) continue;
    const double was = before.values.at(name);
    if (!after.values.contains(name)) {
      worse.push_back(fmt::format("{}: {} is gone, and was {}", job, name, was));
      differs = true;
      continue;
    }
    const double now = after.values.at(name);
    if (relative_change(was, now) <= tolerance) continue;
    differs = true;
    const Quantity& metric = quantity(name);
    if (metric.better != Quantity::Better::kNeither && metric.cost(now) > metric.cost(was))
      worse.push_back(fmt::format("{}: {} is {}, and was {}", job, name, now, was));
  }
  return differs;
}

/// A difference exceeds the spread if it is greater than both runs' spreads together.
std::string judge_times(const Pairs& pairs, double tolerance, RunComparison& comparison) {
  const std::optional<double> before = mean_of(pairs.before, "seconds");
  const std::optional<double> after = mean_of(pairs.after, "seconds");
  if (!before || !after) return "not timed";
  if (pairs.before.front()->timed_on() != pairs.after.front()->timed_on())
    return "another machine or thread count";
  const auto has_spread = [](const Row* row) { return row->values.contains("seconds_spread"); };
  if (!std::ranges::all_of(pairs.before, has_spread) ||
      !std::ranges::all_of(pairs.after, has_spread))
    return "no spread; run both with --repeats";
  ++comparison.judged_times;
  const double spread = mean_of(pairs.before, "seconds_spread").value_or(0) +
                        mean_of(pairs.after, "seconds_spread").value_or(0);
  if (std::abs(*after - *before) <= spread)
    return fmt::format("within the spread of {:.3f} s", spread);
  if (*after > *before * (1 + tolerance)) {
    comparison.slower.push_back(fmt::format("{}: takes {:.3g} s, and took {:.3g} s",
                                            pairs.after.front()->shown("variant"), *after,
                                            *before));
  }
  return fmt::format("{}, beyond the spread of {:.3f} s", *after > *before ? "slower" : "faster",
                     spread);
}

std::string remarks_on(const Pairs& pairs) {
  Names remarks;
  const auto same_setup = [](const Row* a, const Row* b) {
    return !a->made.known() || !b->made.known() || a->made.setup == b->made.setup;
  };
  if (!std::ranges::equal(pairs.before, pairs.after, same_setup))
    remarks.emplace_back("other inputs or parameters");
  if (const Marks marks = marks_of(pairs.before); marks.any())
    remarks.push_back("A: " + marks.text());
  if (const Marks marks = marks_of(pairs.after); marks.any())
    remarks.push_back("B: " + marks.text());
  return fmt::format("{}", fmt::join(remarks, "; "));
}

}  // namespace

RunComparison compare_runs(const Results& before, const Results& after,
                           const Tolerances& tolerances) {
  const Task task = after.presentation.task;
  const std::string chief = metrics_of(task).front();
  const std::string title = quantity(chief).title();
  RunComparison comparison;
  Table& table = comparison.table;
  table.title = fmt::format("A is {}, and B is {}", before.folder.string(), after.folder.string());
  table.header = {"method",     "jobs", "that differ", title + " A", "B",      "change",
                  "Time (s) A", "B",    "change",      "time",       "remarks"};

  std::map<std::string, const Row*> later;
  for (const Row& row : after.rows) later[identity_of(row.job)] = &row;
  int only_before = 0;
  for (const auto& [variant, rows] : group_by(before.select({}), {"variant"})) {
    Pairs pairs;
    int differing = 0;
    for (const Row* row : rows) {
      const auto other = later.find(identity_of(row->job));
      if (!row->ok()) continue;
      if (other == later.end() || other->second->status == "missing") {
        ++only_before;
      } else if (!other->second->ok()) {
        comparison.worse_scores.push_back(fmt::format(
            "{}, {}: {}", case_label(*row), row->shown("variant"), other->second->status));
      } else {
        pairs.before.push_back(row);
        pairs.after.push_back(other->second);
        differing +=
            judge_scores(*row, *other->second, task, tolerances.score, comparison.worse_scores) ? 1
                                                                                                : 0;
      }
    }
    if (pairs.before.empty()) continue;
    comparison.jobs += static_cast<int>(pairs.before.size());
    std::vector<Cell>& row = table.rows.emplace_back();
    row = {{rows.front()->shown("variant")},
           {std::to_string(pairs.before.size())},
           {std::to_string(differing)}};
    add_means(pairs, chief, row);
    add_means(pairs, "seconds", row);
    row.push_back({judge_times(pairs, tolerances.time, comparison)});
    row.push_back({remarks_on(pairs)});
  }
  table.notes.push_back(
      fmt::format("A job differs if any metric does by over {:g}%. Left out are {} jobs that only "
                  "A has run, and {} that only B has finished.",
                  100 * tolerances.score, only_before,
                  std::ranges::count_if(after.rows, &Row::ok) - comparison.jobs));
  return comparison;
}

}  // namespace rgif::experiments

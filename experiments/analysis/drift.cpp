#include "analysis/drift.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>

#include "analysis/labels.hpp"
#include "analysis/row.hpp"
#include "metrics/metrics.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

// Below this, a score's relative change is mostly rounding.
constexpr double kSmallScore = 0.1;

/// The task's metrics after the sheet's last column. Each release has added its own at the end.
std::set<std::string> metrics_after(const ScoreSheet& sheet, const Names& metrics) {
  const auto has_column = [&](const std::string& name) { return contains(sheet.quantities, name); };
  return {metrics.rbegin(), std::find_if(metrics.rbegin(), metrics.rend(), has_column)};
}

}  // namespace

double relative_change(double was, double now) {
  return std::abs(now - was) / std::max(std::abs(was), kSmallScore);
}

Drift measure_drift(const Results& results, const ScoreSheet& earlier, double tolerance) {
  const Names metrics = metrics_of(results.presentation.task);
  const std::set<std::string> later = metrics_after(earlier, metrics);
  Drift drift;
  std::multimap<double, std::string, std::greater<>> differences;
  for (const Row& row : results.rows) {
    if (!row.job.selected) continue;
    const std::string job = case_label(row) + ", " + row.shown("variant");
    const auto found = earlier.rows.find(identity_of(row.job));
    if (row.attempt != "ok" || found == earlier.rows.end() || !found->second.ok()) {
      drift.uncompared.push_back(
          job + ": " + (row.attempt != "ok" ? row.attempt : "not among the earlier scores"));
      continue;
    }
    const Scores& before = found->second.values;
    double largest = 0;
    Names lone;
    for (const std::string& metric : metrics) {
      if (before.contains(metric) && row.values.contains(metric)) {
        const double was = before.at(metric);
        const double now = row.values.at(metric);
        const double change = relative_change(was, now);
        largest = std::max(largest, change);
        ++drift.values;
        if (change > tolerance)
          differences.emplace(change,
                              fmt::format("{}: {} is {:.6g}, and was {}", job, metric, now, was));
      } else if (row.values.contains(metric) && later.contains(metric)) {
        drift.later_metrics.insert(metric);
      } else if (row.values.contains(metric) || before.contains(metric)) {
        lone.push_back(metric + (before.contains(metric) ? " now" : " in the earlier scores"));
      }
    }
    if (largest > tolerance) {
      ++drift.differing;
    } else if (!lone.empty()) {
      drift.uncompared.push_back(fmt::format("{}: no {}", job, fmt::join(lone, ", no ")));
    } else {
      ++drift.agreeing;
      drift.identical += largest == 0 ? 1 : 0;
    }
  }
  for (const auto& difference : differences) drift.differences.push_back(difference.second);
  return drift;
}

std::string drift_summary(const Drift& drift, const std::string& earlier, double tolerance) {
  constexpr std::size_t kListed = 5;
  std::string text = fmt::format(
      "Against {}: {} jobs agree to within {:g}% ({} in every digit), {} differ, and {} have "
      "nothing to compare.\n",
      earlier, drift.agreeing, 100 * tolerance, drift.identical, drift.differing,
      drift.uncompared.size());
  for (std::size_t i = 0; i < std::min(kListed, drift.differences.size()); ++i)
    text += "  " + drift.differences[i] + "\n";
  if (drift.differences.size() > kListed)
    text += fmt::format("  and {} smaller differences\n", drift.differences.size() - kListed);
  return text;
}

}  // namespace rgif::experiments

#include "report/drift.hpp"

#include <set>
#include <sstream>

namespace rgif::experiments {

Drift measure_drift(const Results& results, const SavedRows& earlier, double tolerance) {
  // Below this, a score's relative change is mostly rounding.
  constexpr double kSmallScore = 0.1;
  Drift drift;
  std::multimap<double, std::string, std::greater<>> differences;
  for (const Row& row : results.rows) {
    if (!row.job.selected) continue;
    const std::string job = case_label(row) + ", " + row.shown("variant");
    const std::optional<Row> before = earlier.find(row.job);
    if (row.status != "ok" || !before || before->status != "ok") {
      drift.uncompared.push_back(
          job + ": " + (row.status != "ok" ? row.status : "not among the earlier scores"));
      continue;
    }
    double largest = 0;
    for (const std::string& metric : metrics_of(results.presentation.task)) {
      if (!before->values.contains(metric)) continue;
      const double was = before->values.at(metric);
      const double now = row.values.contains(metric) ? row.values.at(metric) : 0;
      const double change = std::abs(now - was) / std::max(std::abs(was), kSmallScore);
      largest = std::max(largest, change);
      if (change > tolerance)
        differences.emplace(change,
                            fmt::format("{}: {} is {:.6g}, and was {}", job, metric, now, was));
    }
    ++(largest > tolerance ? drift.differing : drift.agreeing);
    drift.identical += largest == 0 ? 1 : 0;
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

Names stale_labels(const Results& results) {
  Names sentences;
  std::set<std::string> named;
  for (const Row& row : results.rows) {
    if (!row.kept) continue;
    std::istringstream settings(row.parameters);
    for (std::string setting; settings >> setting;) {
      const std::string name = setting.substr(0, setting.find('='));
      const auto now = row.job.parameters.find(name);
      if (now == row.job.parameters.end() || setting == name + "=" + now->second) continue;
      if (named.insert(row.field("method")).second)
        sentences.push_back(fmt::format("the kept scores of {} were made with {}, which is now {}",
                                        row.shown("method"), setting, now->second));
    }
  }
  return sentences;
}

}  // namespace rgif::experiments

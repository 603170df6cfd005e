#include "analysis/times.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

Scores times_of(const Json& run) {
  const double seconds = run.at("seconds");
  const Json phases = run.value("phase_seconds", Json::object());
  Scores times{{"seconds", seconds}};
  double rest = seconds;
  for (const std::string& name : phase_quantities()) {
    const std::string& phase = quantity(name).phase;
    if (phases.contains(phase)) rest -= times[name] = phases.at(phase);
  }
  times["other_seconds"] = std::max(rest, 0.0);
  return times;
}

}  // namespace

void add_times(const Json& record, Scores& values) {
  if (!record.contains("seconds")) return;
  std::vector<Scores> runs{times_of(record)};
  for (const Json& again : record.value("repeats", Json::array())) runs.push_back(times_of(again));
  std::ranges::sort(runs, {}, [](const Scores& run) { return run.at("seconds"); });
  for (const std::size_t middle : {(runs.size() - 1) / 2, runs.size() / 2}) {
    for (const auto& [name, seconds] : runs[middle]) values[name] += seconds / 2;
  }
  if (runs.size() == 1) return;
  values["repeats"] = static_cast<double>(runs.size());
  values["seconds_spread"] = runs.back().at("seconds") - runs.front().at("seconds");
}

}  // namespace rgif::experiments

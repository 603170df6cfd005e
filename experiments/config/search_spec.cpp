#include "config/search_spec.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "catalogue/catalogue.hpp"
#include "config/located.hpp"
#include "metrics/metrics.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

// The optimiser needs finite bounds, and a logarithm a positive one.
constexpr double kLargestSearched = 1e9;
constexpr double kSmallestLogarithmic = 1e-9;
// Powell advises a tenth of the greatest expected change; with few evaluations, bolder is better.
constexpr double kFirstStepOfRange = 0.2;

SearchAxis parse_list(const Yaml& node, const Parameter& parameter) {
  SearchAxis axis{parameter.name};
  for (const Yaml& item : node.some_items()) {
    const std::string text = item.text();
    const std::string value = located(item, [&] { return parameter.canonical(text); });
    if (contains(axis.values, value))
      item.fail(fmt::format("{} is listed twice for '{}'; keep one", value, axis.name));
    axis.values.push_back(value);
  }
  return axis;
}

SearchAxis parse_range(const Yaml& node, const Parameter& parameter) {
  node.allow({"from", "to", "scale", "start", "step", "widen"});
  SearchAxis axis{parameter.name};
  axis.whole = parameter.type == Parameter::Type::kInteger;
  if (!axis.whole && parameter.type != Parameter::Type::kReal)
    node.fail(fmt::format("'{}' is not a number; list the values to try", axis.name));
  axis.logarithmic = node["scale"].choice({"linear", "log"}, "linear") == "log";
  const double least_positive = axis.whole ? 1 : kSmallestLogarithmic;
  axis.lowest = std::max(parameter.low, axis.logarithmic ? least_positive : -kLargestSearched);
  axis.highest = std::min(parameter.high, kLargestSearched);
  if (node["from"] || node["to"] || !node["step"] || node["widen"]) {
    const double from = node["from"].number(axis.lowest, axis.highest);
    const double to = node["to"].number(axis.lowest, axis.highest);
    if (from >= to) node.fail(fmt::format("'from' must be below 'to' for '{}'", axis.name));
    axis.range = {from, to};
    axis.step =
        axis.logarithmic ? std::pow(to / from, kFirstStepOfRange) : (to - from) * kFirstStepOfRange;
    if (!node["widen"].flag(true)) std::tie(axis.lowest, axis.highest) = std::pair(from, to);
  }
  axis.step = node["step"].number(axis.logarithmic ? 1.001 : kSmallestLogarithmic, kLargestSearched,
                                  axis.step);
  if (node["start"]) axis.start = node["start"].number(axis.lowest, axis.highest);
  return axis;
}

Names parse_metrics(const Yaml& node, Task task, const Names& fallback) {
  if (!node) return fallback;
  Names metrics;
  for (const Yaml& item : node.some_items()) metrics.push_back(item.choice(metrics_of(task)));
  return metrics;
}

/// Only errors can share a geometric mean, and only one metric an arithmetic one.
void require_one_cost(const Yaml& node, const TuneSpec& tune) {
  const std::string& first = tune.datasets.begin()->second.metrics.front();
  for (const auto& dataset : tune.datasets) {
    for (const std::string& metric : dataset.second.metrics) {
      if (tune.geometric && quantity(metric).better != Quantity::Better::kLower)
        node.fail(fmt::format("a geometric mean is for errors, and {} is none", metric));
      if (!tune.geometric && metric != first)
        node.fail(fmt::format("{} and {} cannot be added; say 'mean: geometric'", first, metric));
    }
  }
}

}  // namespace

Search parse_search(const Yaml& node, const Method* method, const Settings& fixed) {
  Search search;
  for (const auto& entry : node.entries()) {
    const Yaml& axis = entry.second;
    if (fixed.contains(entry.first))
      axis.fail(fmt::format("'{}' is in 'set' too; keep one", entry.first));
    const Parameter* parameter =
        located(axis, [&] { return &find_parameter(*method, entry.first); });
    search.push_back(axis.is_map() ? parse_range(axis, *parameter) : parse_list(axis, *parameter));
  }
  return search;
}

TuneSpec parse_tune(const Yaml& node, Task task, const Names& dataset_labels) {
  node.allow({"metric", "per", "evaluations", "mean", "datasets", "keep", "by", "by_percent"});
  TuneSpec tune;
  for (const Yaml& item : node["per"].items()) tune.per.push_back(item.choice({"factor", "noise"}));
  if (!node["per"] && task == Task::kUpsample) tune.per = {"factor"};
  tune.evaluations = node["evaluations"].integer(1, 100'000, tune.evaluations);
  tune.geometric = node["mean"].choice({"arithmetic", "geometric"}, "arithmetic") == "geometric";
  tune.by = node["by"].number(0, 1e9, 0);
  tune.by_percent = node["by_percent"].number(0, 100, 0);

  const Names metrics = parse_metrics(node["metric"], task, {metrics_of(task).front()});
  for (const std::string& label : dataset_labels) tune.datasets[label].metrics = metrics;
  for (const auto& [given, entry] : node["datasets"].entries()) {
    const std::string label = tune.datasets.contains(given) ? given : given + " (synthetic)";
    if (!tune.datasets.contains(label))
      entry.fail(
          fmt::format("no dataset is labelled '{}'; {}", given, suggestion(given, dataset_labels)));
    entry.allow({"metric", "weight", "set"});
    TunedDataset& dataset = tune.datasets[label];
    dataset.metrics = parse_metrics(entry["metric"], task, metrics);
    dataset.weight = entry["weight"].number(1e-6, 1e6, 1);
    for (const auto& [name, value] : entry["set"].entries()) dataset.settings[name] = value.text();
  }
  require_one_cost(node, tune);

  node["keep"].allow(metrics_of(task));
  for (const auto& [metric, bounds] : node["keep"].entries()) {
    const std::vector<Yaml> ends = bounds.items();
    if (ends.size() != 2) bounds.fail("give the least and the greatest value, as in [0.8, 1.2]");
    const double least = ends[0].number(-HUGE_VAL, HUGE_VAL);
    tune.keep[metric] = {least, ends[1].number(least, HUGE_VAL)};
  }
  return tune;
}

}  // namespace rgif::experiments

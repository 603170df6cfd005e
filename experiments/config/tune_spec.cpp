#include "config/tune_spec.hpp"

#include <fmt/format.h>

#include <cmath>
#include <vector>

#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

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

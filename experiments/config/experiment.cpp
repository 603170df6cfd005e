#include "config/experiment.hpp"

#include <yaml-cpp/yaml.h>

#include <cmath>
#include <set>

#include "catalogue/text/bundled.hpp"
#include "config/parsers.hpp"
#include "io/files.hpp"
#include "metrics/metrics.hpp"
#include "metrics/quantities.hpp"

namespace rgif::experiments {
namespace {

std::string config_text(const std::string& file_or_name) {
  const fs::path path = file_or_name;
  if (fs::exists(path) && !fs::is_directory(path)) return read_file(path, Yaml::kMaxBytes);
  std::map<std::string, std::string> configs(bundled_files().begin(), bundled_files().end());
  // Its values are whole files, which the checked reader would refuse.
  for (const auto& retired : YAML::Load(configs.at("configs/retired.yaml")))
    configs.emplace(retired.first.Scalar(), retired.second.Scalar());
  Names names;
  for (const auto& [name, text] : configs) {
    if (!name.starts_with("configs/experiments/") && !name.starts_with("configs/tuning/")) continue;
    const fs::path bundled = name;
    const std::string short_name =
        (name.starts_with("configs/tuning/") ? "tuning/" : "") + bundled.stem().string();
    if (file_or_name == name || file_or_name == short_name || file_or_name == short_name + ".yaml")
      return text;
    if (bundled_files().contains(name)) names.push_back(short_name);
  }
  reject("there is no file {}, and no bundled config of that name; {}", file_or_name,
         suggestion(path.stem().string(), names));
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

Experiment load_experiment(const std::string& file_or_name) {
  Experiment experiment;
  experiment.file = file_or_name;
  experiment.text = config_text(file_or_name);
  experiment.name = experiment.file.stem();
  if (experiment.name.find_first_not_of('.') == std::string::npos) experiment.name = "experiment";
  const Yaml root = experiment.yaml();
  root.allow({"title", "description", "task", "datasets", "factors", "methods", "tune", "reference",
              "tables", "plots", "panels", "viewer"});
  experiment.task = task_named(root["task"].choice(task_names(), "upsample"));
  const std::vector<Yaml> listed = root["datasets"].items();
  const auto has_factors = [](const Yaml& dataset) { return bool(dataset["factors"]); };
  if (root["factors"] || listed.empty() || !std::ranges::all_of(listed, has_factors))
    experiment.factors = parse_factors(root["factors"], experiment.task);

  std::set<std::string> labels;
  const auto require_new = [&](const Yaml& node, const std::string& kind,
                               const std::string& label) {
    if (!labels.insert(kind + label).second)
      node.fail(fmt::format("two {}s are labelled '{}'; give each its own 'label'", kind, label));
  };
  // Without datasets, the generated scenes stand in.
  for (const Yaml& node : root["datasets"] ? root["datasets"].some_items()
                                           : Yaml::parse("synthetic", file_or_name).items()) {
    experiment.datasets.push_back(parse_dataset(node, experiment));
    require_new(node, "dataset", experiment.datasets.back().label);
  }
  for (const Yaml& node : root["methods"].some_items()) {
    experiment.methods.push_back(parse_method(node, experiment));
    require_new(node, "method", experiment.methods.back().label);
  }
  Names datasets;
  for (const DatasetSpec& dataset : experiment.datasets) datasets.push_back(dataset.label);
  experiment.tune = parse_tune(root["tune"], experiment.task, datasets);
  return experiment;
}

std::vector<Settings> combinations(const ParameterGrid& grid) {
  std::vector<Settings> points{{}};
  for (const auto& [name, values] : grid) {
    std::vector<Settings> extended;
    for (const Settings& point : points) {
      for (const std::string& value : values) extended.push_back(overlay(point, {{name, value}}));
    }
    points = std::move(extended);
  }
  return points;
}

double count_combinations(const ParameterGrid& grid) {
  double count = 1;
  for (const auto& axis : grid) count *= static_cast<double>(axis.second.size());
  return count;
}

bool is_bundled_experiment(const std::string& name) {
  return bundled_files().contains("configs/experiments/" + name + ".yaml");
}

}  // namespace rgif::experiments

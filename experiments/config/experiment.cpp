#include "config/experiment.hpp"

#include <set>

#include "config/dataset_spec.hpp"
#include "config/method_spec.hpp"
#include "metrics/metrics.hpp"
#include "rgif/error.hpp"
#include "rgif/files.hpp"
#include "text/bundled.hpp"

namespace rgif::experiments {
namespace {

std::string config_text(const std::string& file_or_name) {
  const fs::path path = file_or_name;
  if (fs::exists(path) && !fs::is_directory(path)) return read_file(path, Yaml::kMaxBytes);
  Names names;
  for (const auto& [name, text] : bundled_files()) {
    if (!name.starts_with("configs/experiments/") && !name.starts_with("configs/tuning/")) continue;
    const fs::path bundled = name;
    const std::string short_name =
        (name.starts_with("configs/tuning/") ? "tuning/" : "") + bundled.stem().string();
    if (file_or_name == name || file_or_name == short_name || file_or_name == short_name + ".yaml")
      return std::string(text);
    names.push_back(short_name);
  }
  reject("there is no file {}, and no bundled config of that name; {}", file_or_name,
         suggestion(path.stem().string(), names));
}

/// 8, 8x, x8 or 8×.
double parse_factor(const Yaml& node) {
  std::string text = replace_all(replace_all(node.text(), "×", "x"), "X", "x");
  if (text.ends_with('x')) {
    text.pop_back();
  } else if (text.starts_with('x')) {
    text.erase(0, 1);
  }
  const double factor = parse_number(text).value_or(0);
  if (factor < 1 || factor > 1024)
    node.fail(
        fmt::format("the factor '{}' is not a number from 1 to 1024; list factors like [2, 4, 8]",
                    node.text()));
  return factor;
}

std::vector<double> parse_factors(const Yaml& node, Task task) {
  if (task != Task::kUpsample) {
    if (node) node.fail("'factors' belongs to the task upsample; remove it");
    return {1};
  }
  std::vector<double> factors;
  for (const Yaml& item : node.some_items()) {
    if (std::count(factors.begin(), factors.end(), parse_factor(item)) > 0)
      item.fail(fmt::format("the factor {} is listed twice; keep one", item.text()));
    factors.push_back(parse_factor(item));
  }
  return factors;
}

TuneSpec parse_tune(const Yaml& node, Task task) {
  node.allow({"metric", "per", "evaluations"});
  TuneSpec tune{node["metric"].choice(metrics_of(task), metrics_of(task).front()),
                {},
                node["evaluations"].integer(1, 10'000, 30)};
  for (const Yaml& item : node["per"].items()) tune.per.push_back(item.choice({"factor", "noise"}));
  if (!node["per"] && task == Task::kUpsample) tune.per = {"factor"};
  return tune;
}

}  // namespace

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
  experiment.factors = parse_factors(root["factors"], experiment.task);
  experiment.tune = parse_tune(root["tune"], experiment.task);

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

}  // namespace rgif::experiments

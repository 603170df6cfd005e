#include "config/experiment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "catalogue/text/bundled.hpp"
#include "catalogue/text/words.hpp"
#include "io/files.hpp"
#include "rgif/error.hpp"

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

}  // namespace

Experiment load_experiment(const std::string& file_or_name) {
  const std::string text = config_text(file_or_name);
  Experiment experiment = parse_experiment(Yaml::parse(text, file_or_name), file_or_name);
  experiment.text = text;
  return experiment;
}

Experiment parse_experiment(const Yaml& root, const fs::path& file) {
  Experiment experiment{.file = file, .root = root, .name = file.stem()};
  if (experiment.name.find_first_not_of('.') == std::string::npos) experiment.name = "experiment";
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
                                           : Yaml::parse("synthetic", file.string()).items()) {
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

bool is_bundled_experiment(const std::string& name) {
  return bundled_files().contains("configs/experiments/" + name + ".yaml");
}

}  // namespace rgif::experiments

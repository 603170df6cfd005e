#include "config/dataset_spec.hpp"

#include <set>

#include "datasets/manifest.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

/// Leaves `values` alone if the key is absent.
template <class Number>
void read_numbers(const Yaml& node, int low, int high, std::vector<Number>& values) {
  if (!node) return;
  values.clear();
  for (const Yaml& item : node.some_items()) {
    if constexpr (std::is_integral_v<Number>) {
      values.push_back(item.integer(low, high));
    } else {
      values.push_back(item.number(low, high));
    }
  }
  if (std::set(values.begin(), values.end()).size() < values.size())
    node.fail("a value is listed twice; keep one");
}

Degradation parse_degradation(const Yaml& node) {
  node.allow({"kernel", "noise", "quality", "seed"});
  Degradation degradation;
  degradation.kernel = node["kernel"].choice({"area", "bicubic", "nearest"}, "area");
  read_numbers(node["noise"], 0, 1'000'000, degradation.noises);
  read_numbers(node["quality"], 1, 100, degradation.qualities);
  read_numbers(node["seed"], 0, INT32_MAX, degradation.seeds);
  return degradation;
}

Degradation customary_degradation(Task task) {
  Degradation degradation;
  if (task == Task::kUpsample) degradation.noises = {5};
  if (task == Task::kDenoise || task == Task::kFilter) degradation.noises = {10};
  if (task == Task::kDejpeg) degradation.qualities = {20};
  return degradation;
}

}  // namespace

std::string parse_manifest_source(const Yaml& node, const Experiment& experiment, Names others) {
  if (node.text().ends_with(".yaml") || node.text().ends_with(".yml")) {
    const fs::path path = experiment.resolve(node.text());
    if (!fs::exists(path))
      node.fail(
          fmt::format("there is no manifest {}; paths are relative to the config", path.string()));
    return path;
  }
  for (const std::string& name : manifest_names()) others.push_back(name);
  return node.choice(others);
}

DatasetSpec parse_dataset(const Yaml& node, const Experiment& experiment) {
  if (node.is_map())
    node.allow({"source", "folder", "label", "scenes", "tuning_scenes", "size", "crop", "degrade"});
  DatasetSpec dataset;
  dataset.node = node;
  if (node["folder"]) {
    if (node["source"]) node.fail("a dataset has a 'source' or a 'folder', not both");
    dataset.folder = experiment.resolve(node["folder"].text());
    if (!fs::is_directory(dataset.folder))
      node["folder"].fail(fmt::format("there is no folder {}; paths are relative to the config",
                                      dataset.folder.string()));
  } else {
    dataset.source =
        parse_manifest_source(node.is_map() ? node["source"] : node, experiment, {"synthetic"});
  }
  const bool synthetic = dataset.source == "synthetic";
  dataset.label =
      node["label"].text(dataset.source.empty() ? fs::canonical(dataset.folder).filename().string()
                                                : fs::path(dataset.source).stem().string());
  if (synthetic && dataset.label.find("synthetic") == std::string::npos)
    dataset.label += " (synthetic)";
  if (node["scenes"])
    dataset.scenes = node["scenes"].some_items().empty() ? Names() : node["scenes"].texts();
  dataset.tuning_scenes = node["tuning_scenes"].texts();
  if (const Yaml size = node["size"]) {
    if (!synthetic || size.items().size() != 2)
      size.fail("'size' is [width, height], and only synthetic scenes have it");
    dataset.size = {size.items()[0].integer(32, 15'000), size.items()[1].integer(32, 15'000)};
  }
  read_numbers(node["crop"], 0, 100'000, dataset.crops);
  if (node["degrade"]) {
    dataset.degradation = parse_degradation(node["degrade"]);
  } else if (synthetic) {
    dataset.degradation = customary_degradation(experiment.task);
  }
  return dataset;
}

}  // namespace rgif::experiments

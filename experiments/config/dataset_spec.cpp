#include "config/dataset_spec.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <regex>
#include <set>

#include "config/conventions.hpp"
#include "config/experiment.hpp"
#include "config/sources.hpp"

namespace rgif::experiments {
namespace {

/// Leaves `values` alone if the key is absent.
template <class Number>
void read_numbers(const Yaml& node, int low, int high, std::vector<Number>& values) {
  if (!node) return;
  values.clear();
  for (const Yaml& item : node.some_items())
    values.push_back(static_cast<Number>(std::is_integral_v<Number> ? item.integer(low, high)
                                                                    : item.number(low, high)));
  if (std::set(values.begin(), values.end()).size() < values.size())
    node.fail("a value is listed twice; keep one");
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

std::map<std::string, std::string> parse_patterns(const Yaml& node) {
  std::map<std::string, std::string> patterns;
  for (const auto& [role, pattern] : node.entries()) {
    if (!std::regex_match(role, std::regex("guide|truth|input|x[0-9.]+")))
      pattern.fail(
          fmt::format("'{}' is no role; use guide, truth, input, or x8 and the like", role));
    patterns[role] = pattern.text();
    if (patterns[role].find("{scene}") == std::string::npos)
      pattern.fail(R"(a pattern says where the scene's name stands, as in "rgb/{scene}.jpg")");
  }
  return patterns;
}

Degradation parse_degradation(const Yaml& node, Task task) {
  node.allow(
      {"kernel", "noise", "noise_power", "noise_length", "points", "quality", "round", "seed"});
  const Names for_depth{"noise_power", "noise_length", "points", "round"};
  for (const std::string& key : task == Task::kUpsample ? Names{"quality"} : for_depth) {
    if (node[key])
      node[key].fail(
          fmt::format("'{}' does nothing in the task {}; remove it", key, name_of(task)));
  }
  Degradation degradation;
  degradation.damage.kernel = node["kernel"].choice(
      {"area", "bicubic", "nearest", "pillow-bicubic", "first", "last"}, "area");
  degradation.damage.noise_power = node["noise_power"].number(-4, 4, 0);
  degradation.damage.noise_length = node["noise_length"].number(0, 100, 0);
  degradation.damage.points = node["points"].integer(1, INT32_MAX, 0);
  degradation.damage.round = node["round"].flag(true);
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

/// A switch that means something only if `applies`.
bool parse_switch(const Yaml& node, bool applies, const char* purpose) {
  if (node.flag() && !applies) node.fail(fmt::format("this key is for {}; remove it", purpose));
  return node.flag();
}

/// The keys that say what is made of a scene's files.
void parse_preparation(const Yaml& node, Task task, DatasetSpec& dataset) {
  const bool made_depth = dataset.degradation && task == Task::kUpsample;
  const bool generated = dataset.source == "synthetic";
  dataset.shrink = node["shrink"].integer(1, 64, 1);
  if (dataset.shrink > 1 && !made_depth)
    node["shrink"].fail("'shrink' is for depth whose inputs are made by 'degrade'");
  dataset.standardise =
      parse_switch(node["standardise"], made_depth, "depth whose inputs are made by 'degrade'");
  dataset.photographs =
      parse_switch(node["photographs"],
                   !generated && dataset.degradation &&
                       (task == Task::kFilter || task == Task::kDenoise || task == Task::kDejpeg),
                   "files with 'degrade', in the tasks filter, denoise and dejpeg");
  dataset.luma = parse_switch(node["luma"], task == Task::kDejpeg && dataset.degradation,
                              "'degrade' in the task dejpeg");
  dataset.shadows =
      parse_switch(node["shadows"], task == Task::kDenoise && (generated || dataset.photographs),
                   "synthetic scenes or 'photographs', in the task denoise");
  const bool full_size_files =
      task == Task::kUpsample && !dataset.degradation && dataset.factors == std::vector{1.0};
  dataset.matcher = !node["matcher"].choice({"sgbm"}, "").empty();
  if (dataset.matcher && !full_size_files)
    node["matcher"].fail("'matcher' makes depth at the factor 1, in place of 'degrade'");
  dataset.flat = parse_switch(node["flat"], full_size_files && !dataset.matcher,
                              "a camera's own frames, at the factor 1 and without 'degrade'");
  dataset.frames = node["frames"].integer(2, 1000, 1);
  if (dataset.frames > 1 && !(generated && made_depth))
    node["frames"].fail("'frames' is for synthetic scenes, in the task upsample");
}

}  // namespace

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

DatasetSpec parse_dataset(const Yaml& node, const Experiment& experiment) {
  if (node.is_map())
    node.allow(with_convention_keys(
        {"source",      "folder", "files",   "label",   "scenes",  "tuning_scenes", "size",
         "crop",        "shrink", "factors", "degrade", "without", "count",         "standardise",
         "photographs", "luma",   "shadows", "matcher", "flat",    "frames"}));
  DatasetSpec dataset;
  dataset.node = node;
  if (node["folder"]) {
    if (node["source"]) node.fail("a dataset has a 'source' or a 'folder', not both");
    dataset.folder = parse_folder(node["folder"], experiment);
    dataset.patterns = parse_patterns(node["files"]);
  } else {
    if (node["files"]) node["files"].fail("'files' needs a 'folder' to look in");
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
  if (const Yaml count = node["count"]) {
    if (!synthetic || node["scenes"])
      count.fail("'count' is for synthetic scenes, in place of 'scenes'");
    for (int scene = 1; scene <= count.integer(1, 10'000); ++scene)
      dataset.scenes.push_back(fmt::format("varied-{}", scene));
  }
  dataset.without = node["without"].texts();
  dataset.tuning_scenes = node["tuning_scenes"].texts();
  if (const Yaml size = node["size"]) {
    if (!synthetic || size.items().size() != 2)
      size.fail("'size' is [width, height], and only synthetic scenes have it");
    dataset.size = {size.items()[0].integer(32, 15'000), size.items()[1].integer(32, 15'000)};
  }
  read_numbers(node["crop"], 0, 100'000, dataset.crops);
  if (node["degrade"]) {
    dataset.degradation = parse_degradation(node["degrade"], experiment.task);
  } else if (synthetic) {
    dataset.degradation = customary_degradation(experiment.task);
  }
  dataset.factors =
      node["factors"] ? parse_factors(node["factors"], experiment.task) : experiment.factors;
  parse_preparation(node, experiment.task, dataset);
  return dataset;
}

}  // namespace rgif::experiments

#include "config/dataset_spec.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "config/conventions.hpp"
#include "config/experiment.hpp"
#include "config/file_patterns.hpp"
#include "config/located.hpp"
#include "config/sources.hpp"
#include "io/files.hpp"
#include "io/text/encoding.hpp"
#include "io/text/strings.hpp"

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

/// The keys that say where the scenes are.
void parse_origin(const Yaml& node, const Experiment& experiment, DatasetSpec& dataset) {
  if (bool(node["source"]) + bool(node["folder"]) + bool(node["python"]) > 1)
    node.fail("a dataset has a 'source' or a 'folder' or a 'python', and only one of them");
  for (const char* key : {"files", "stacks"}) {
    if (node[key] && !node["folder"])
      node[key].fail(fmt::format("'{}' needs a 'folder' to look in", key));
  }
  for (const char* key : {"interpreter", "set"}) {
    if (node[key] && !node["python"])
      node[key].fail(fmt::format("'{}' is for a dataset that is a 'python' function", key));
  }
  std::string name;
  if (node["python"]) {
    dataset.python = parse_python_function(node, experiment);
    for (const auto& [key, value] : node["set"].entries())
      dataset.python_settings[key] = value.text();
    name = dataset.python->file.stem();
  } else if (node["folder"]) {
    if (node["files"] && node["stacks"]) node.fail("a folder has 'files' or 'stacks', not both");
    dataset.folder = parse_folder(node["folder"], experiment);
    dataset.patterns = parse_patterns(node["files"]);
    for (const auto& [role, file] : node["stacks"].entries()) {
      located(file, [&, given = role] { require_role(given); });
      dataset.stacks[role] = existing_path(file, dataset.folder / file.text(), experiment);
    }
    name = fs::canonical(dataset.folder).filename();
  } else {
    dataset.source =
        parse_manifest_source(node.is_map() ? node["source"] : node, experiment, {"synthetic"});
    name = fs::path(dataset.source).stem();
  }
  dataset.label = node["label"].text(name);
}

/// A list of scenes, or `{list: FILE}` with one on each line.
Names parse_scenes(const Yaml& node, const Experiment& experiment, DatasetSpec& dataset) {
  constexpr std::size_t kLongestList = 20'000'000;
  if (!node.is_map()) return node.texts();
  node.allow({"list"});
  const fs::path file = existing_path(node["list"], node["list"].text(), experiment);
  dataset.lists.push_back(file);
  const std::string text =
      located(node, [&] { return decode_text(read_file(file, kLongestList)).value_or(""); });
  Names scenes;
  for (const std::string_view line : split_words(text, "\n")) {
    if (const std::string_view name = trim(line); !name.empty() && !name.starts_with('#'))
      scenes.emplace_back(name);
  }
  if (scenes.empty())
    node.fail(fmt::format("{} lists no scene; give one name on each line", file.string()));
  return scenes;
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
      {"area", "bicubic", "nearest", "pillow-bicubic", "opencv-bicubic", "first", "last"}, "area");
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
        {"source", "folder",      "files",       "label",   "scenes",      "tuning_scenes",
         "size",   "crop",        "shrink",      "factors", "degrade",     "without",
         "count",  "standardise", "photographs", "luma",    "shadows",     "matcher",
         "flat",   "frames",      "stacks",      "python",  "interpreter", "set"}));
  DatasetSpec dataset;
  dataset.node = node;
  parse_origin(node, experiment, dataset);
  const bool synthetic = dataset.source == "synthetic";
  if (synthetic && dataset.label.find("synthetic") == std::string::npos)
    dataset.label += " (synthetic)";
  dataset.scenes = parse_scenes(node["scenes"], experiment, dataset);
  if (node["scenes"] && dataset.scenes.empty()) static_cast<void>(node["scenes"].some_items());
  if (const Yaml count = node["count"]) {
    if (!synthetic || node["scenes"])
      count.fail("'count' is for synthetic scenes, in place of 'scenes'");
    for (int scene = 1; scene <= count.integer(1, 10'000); ++scene)
      dataset.scenes.push_back(fmt::format("varied-{}", scene));
  }
  dataset.without = parse_scenes(node["without"], experiment, dataset);
  dataset.tuning_scenes = parse_scenes(node["tuning_scenes"], experiment, dataset);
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

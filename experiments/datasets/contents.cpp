#include "datasets/contents.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "catalogue/text/words.hpp"
#include "config/conventions.hpp"
#include "config/located.hpp"
#include "datasets/description.hpp"
#include "datasets/folder.hpp"
#include "datasets/python_scenes.hpp"
#include "datasets/stacks.hpp"
#include "io/text/strings.hpp"

namespace rgif::experiments {
namespace {

Manifest all_scenes_of(const DatasetSpec& dataset) {
  if (dataset.python) return scenes_of_function(dataset);
  if (!dataset.stacks.empty())
    return located(dataset.node["stacks"], [&] { return scenes_of_stacks(dataset.stacks); });
  if (dataset.source.empty()) return scan_folder(dataset.folder, dataset.patterns);
  if (dataset.source != "synthetic") return load_manifest(dataset.source);
  Manifest manifest{
      fmt::format("generated scenes of {} x {} pixels", dataset.size.width, dataset.size.height)};
  for (const std::string& scene : dataset.scenes.empty() ? Names{"1", "2", "3"} : dataset.scenes)
    manifest.scenes[scene] = {};
  return manifest;
}

/// What a line of a split list may mean, the likeliest first. Such lists also give a scene by the
/// paths of its files, and a stack's frame as 007 or as 7.0e+00.
Names readings_of(const std::string& line) {
  const std::vector<std::string_view> words = split_words(line, " \t,;");
  // Several words are read only as paths, since "1, 3, 4" must not pass for the scene 1.
  if (words.empty() || (words.size() > 1 && parse_number(words[0]))) return {line};
  const fs::path first(words[0]);
  const std::string name = parse_number(first.string()) ? first : first.stem();
  Names readings{line, name};
  if (const std::optional<double> number = parse_number(name))
    readings.push_back(number_text(*number));
  return readings;
}

std::set<std::string> scenes_named(const Names& names, const Yaml& node, const Manifest& manifest) {
  std::map<std::string, std::string> named;  // By scene.
  for (const std::string& name : names) {
    const Names readings = node.is_map() ? readings_of(name) : Names{name};
    const auto found = std::ranges::find_if(
        readings, [&](const std::string& scene) { return manifest.scenes.contains(scene); });
    if (found == readings.end())
      node.fail(fmt::format("there is no scene '{}'; {}", name,
                            suggestion(name, keys_of(manifest.scenes))));
    if (const std::string& first = named.emplace(*found, name).first->second; first != name)
      node.fail(fmt::format("'{}' and '{}' would both be the scene {}; list the scenes' own names",
                            first, name, *found));
  }
  const Names scenes = keys_of(named);
  return {scenes.begin(), scenes.end()};
}

}  // namespace

Manifest contents_of(const DatasetSpec& dataset) {
  Manifest manifest = all_scenes_of(dataset);
  if (dataset.photographs) manifest.conventions = {};  // Those are the depth's.
  manifest.conventions = parse_conventions(dataset.node, manifest.conventions);
  if (!dataset.scenes.empty()) manifest.skipped.clear();  // The user has chosen.
  if (!manifest.skipped.empty())
    fmt::print(stderr,
               "warning: {}: {} Rename them, give patterns under 'files', or list 'scenes'\n",
               dataset.folder.string(), describe_skipped(manifest.skipped));
  const auto chosen = scenes_named(dataset.scenes, dataset.node["scenes"], manifest);
  const auto without = scenes_named(dataset.without, dataset.node["without"], manifest);
  const auto tuning = scenes_named(dataset.tuning_scenes, dataset.node["tuning_scenes"], manifest);
  if (!tuning.empty()) manifest.tuning_scenes = {tuning.begin(), tuning.end()};
  std::erase_if(manifest.scenes, [&](const auto& scene) {
    return without.contains(scene.first) || (!chosen.empty() && !chosen.contains(scene.first));
  });
  if (manifest.scenes.empty()) dataset.node.fail("this dataset has no scene left; keep one");
  return manifest;
}

}  // namespace rgif::experiments

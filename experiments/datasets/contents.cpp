#include "datasets/contents.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <set>

#include "catalogue/text/words.hpp"
#include "config/conventions.hpp"
#include "config/located.hpp"
#include "datasets/description.hpp"
#include "datasets/folder.hpp"
#include "datasets/python_scenes.hpp"
#include "datasets/stacks.hpp"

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

/// The scenes of a list. Split lists also give a scene as the path of one of its files, or a
/// stack's frame with leading zeros.
std::set<std::string> scenes_named(const Names& names, const Yaml& node, const Manifest& manifest) {
  std::set<std::string> scenes;
  for (const std::string& name : names) {
    const std::optional<std::int64_t> number = parse_integer(name);
    const Names readings{name, number ? std::to_string(*number) : fs::path(name).stem().string()};
    const auto found = std::ranges::find_if(
        readings, [&](const std::string& scene) { return manifest.scenes.contains(scene); });
    if (found == readings.end() || (found != readings.begin() && !node.is_map()))
      node.fail(fmt::format("there is no scene '{}'; {}", name,
                            suggestion(name, keys_of(manifest.scenes))));
    scenes.insert(*found);
  }
  return scenes;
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

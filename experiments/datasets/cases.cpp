#include "datasets/cases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <opencv2/core.hpp>

#include "catalogue/parameters.hpp"
#include "catalogue/task.hpp"
#include "catalogue/text/words.hpp"
#include "config/conventions.hpp"
#include "config/dataset_spec.hpp"
#include "config/grid.hpp"
#include "datasets/contents.hpp"
#include "datasets/description.hpp"
#include "datasets/loading.hpp"
#include "datasets/manifest.hpp"
#include "metrics/frames.hpp"
#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

void require_files(const DatasetSpec& dataset, const Recipe& recipe) {
  if (recipe.files.empty()) return;
  const auto require = [&](const std::string& role, const std::string& cure) {
    if (!recipe.files.contains(role))
      dataset.node.fail(fmt::format("scene {} has no {} file; {}", recipe.scene, role, cure));
  };
  if (recipe.conventions.frames.kind == Frames::Kind::kRecording) {
    if (recipe.task != Task::kUpsample || recipe.factor != 1 || recipe.damage)
      dataset.node.fail("a recording is depth at the factor 1, without 'degrade'");
    return;
  }
  if (dataset.patterns.contains("mask")) require("mask", "add one, or leave the scene out");
  if (recipe.photographs) return require("guide", "'photographs' takes it for the truth");
  if (recipe.task == Task::kUpsample || recipe.task == Task::kDenoise) require("guide", "add one");
  if (recipe.damage) require("truth", "'degrade' makes inputs from it");
  if (recipe.matcher) {
    for (const char* role : {"right", "truth"}) require(role, "'matcher' needs it");
  } else if (!recipe.damage) {
    require(recipe.input_role(), fmt::format("add x{}.png, or say how to make inputs, as in "
                                             "degrade: {{kernel: area, noise: 5, seed: 1}}",
                                             recipe.factor));
  }
}

/// By name: the scene itself, or one case for each of its flat rectangles.
std::map<std::string, Recipe> recipes_of(const DatasetSpec& dataset, const Manifest& manifest,
                                         Task task, const std::string& scene) {
  Recipe recipe{dataset, task, scene, manifest.scenes.at(scene), manifest.conventions};
  recipe.shadows = dataset.shadows || scene.starts_with("shadow");
  recipe.camera = manifest.camera;
  int frames = 0;  // A recording's files have the roles "input-00", "guide-00" and so on.
  while (recipe.files.contains(fmt::format("input-{:02}", frames))) ++frames;
  frames = std::max(frames, dataset.frames);
  if (frames > 1) recipe.conventions.frames = {Frames::Kind::kRecording, frames};
  if (dataset.flat && manifest.flat.empty())
    dataset.node["flat"].fail("this dataset's manifest lists no 'flat' rectangles");
  if ((frames > 1 || dataset.flat) &&
      (dataset.crops != std::vector{0} || dataset.shrink > 1 || dataset.standardise ||
       manifest.conventions.border.widest() > 0 || manifest.conventions.max_depth ||
       recipe.files.contains("mask")))
    dataset.node.fail(
        "several frames are taken whole: remove 'crop', 'shrink', 'standardise', 'border', "
        "'max_depth' and any mask");
  if (manifest.conventions.max_depth && task != Task::kUpsample)
    dataset.node.fail("'max_depth' is for the task upsample; remove it");
  if (!dataset.flat || !manifest.flat.contains(scene)) return {{scene, recipe}};
  recipe.conventions.frames = {Frames::Kind::kFlat, 2};
  std::map<std::string, Recipe> recipes;
  for (const auto& [name, rectangle] : manifest.flat.at(scene)) {
    recipe.flat = rectangle;
    recipes[fmt::format("{}-{}", scene, name)] = recipe;
  }
  return recipes;
}

/// The values that multiply a dataset's scenes.
ParameterGrid axes_of(const DatasetSpec& dataset, const Experiment& experiment) {
  ParameterGrid axes;
  const auto add = [&](const char* field, const auto& values) {
    Names texts;
    for (const auto value : values) texts.push_back(number_text(value));
    axes.emplace_back(field, texts);
  };
  if (experiment.task == Task::kUpsample) add("factor", dataset.factors);
  if (dataset.crops != std::vector{0}) add("crop", dataset.crops);
  if (const auto& made = dataset.degradation) {
    if (experiment.task == Task::kUpsample || made->noises != std::vector{0.0}) {
      add("noise", made->noises);
      add("seed", made->seeds);
    }
    if (made->qualities != std::vector{0}) add("quality", made->qualities);
  }
  return axes;
}

Case make_case(const DatasetSpec& dataset, Recipe recipe, const Fields& fields, bool tiny) {
  const auto number = [&](const char* field, double fallback) {
    return fields.contains(field) ? parse_number(fields.at(field)).value_or(fallback) : fallback;
  };
  recipe.factor = number("factor", 1);
  recipe.crop = static_cast<int>(number("crop", 0));
  if (dataset.degradation) {
    Damage& damage = recipe.damage.emplace(dataset.degradation->damage);
    damage.noise = number("noise", 0);
    damage.quality = static_cast<int>(number("quality", 0));
    damage.seed =
        seed_from(fmt::format("{} {} {}", recipe.scene, recipe.factor, number("seed", 1)));
  }
  for (const char* role : {"guide", "truth", "input", "mask"}) {
    if (const auto own = recipe.files.find(fmt::format("{}@{}", role, number_text(recipe.factor)));
        own != recipe.files.end())
      recipe.files[role] = own->second;
  }
  require_files(dataset, recipe);
  if (tiny) {
    recipe.files.clear();
    recipe.size = cv::Size(3, 2) *
                  std::max({16, cvCeil(recipe.factor), 2 * recipe.conventions.border.widest()});
    recipe.conventions.max_depth.reset();
    recipe.shrink = 1;
    if (!recipe.damage) recipe.damage = {"area", 5};
    // Two stand-ins serve for all scenes, so the store runs few jobs however many a config has.
    recipe.scene = std::to_string(seed_from(recipe.scene) % 2);
    recipe.damage->seed = 1;
  }
  return {fields, recipe, number("noise", 5), dataset.label, dataset.node};
}

}  // namespace

Scene Case::load() const {
  try {
    return load_scene(recipe);
  } catch (const InputError& error) {
    node.fail(fmt::format("scene {}: {}", recipe.scene, error.what()));
  }
}

Cases list_cases(const Experiment& experiment, bool tiny) {
  Cases listed;
  for (const DatasetSpec& dataset : experiment.datasets) {
    const Manifest manifest = contents_of(dataset);
    const ParameterGrid axes = axes_of(dataset, experiment);
    const double count = count_combinations(axes) * static_cast<double>(manifest.scenes.size());
    if (count + static_cast<double>(listed.cases.size()) > kMaxJobs)
      dataset.node.fail(
          fmt::format("this dataset makes {:.0f} cases and the limit is {:.0f} jobs; split it",
                      count, kMaxJobs));
    const std::string label = tiny && dataset.label.find("synthetic") == std::string::npos
                                  ? dataset.label + " (synthetic)"
                                  : dataset.label;
    listed.notes[label] = tiny ? "SYNTHETIC stand-ins for a trial run: these figures mean nothing."
                               : describe_dataset(dataset, manifest, experiment.task);
    for (const std::string& scene : keys_of(manifest.scenes)) {
      const Fields parts = manifest.parts.contains(scene) ? manifest.parts.at(scene) : Fields();
      Fields fields = overlay(parts, {{"dataset", label}});
      if (!manifest.tuning_scenes.empty())
        fields["split"] = contains(manifest.tuning_scenes, scene) ? "tuning" : "untuned";
      for (const auto& [name, recipe] : recipes_of(dataset, manifest, experiment.task, scene)) {
        fields["scene"] = name;
        if (const int frames = recipe.conventions.frames.count; frames > 1)
          fields["frames"] = std::to_string(frames);
        for (const Fields& point : combinations(axes)) {
          listed.cases.push_back(make_case(dataset, recipe, overlay(fields, point), tiny));
          listed.cases.back().parts = parts;
        }
      }
    }
  }
  return listed;
}

}  // namespace rgif::experiments

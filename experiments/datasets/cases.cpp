#include "datasets/cases.hpp"

#include <fmt/format.h>

#include <opencv2/imgproc.hpp>

#include "datasets/degrade.hpp"
#include "datasets/depth_scenes.hpp"
#include "datasets/manifest.hpp"
#include "datasets/picture_scenes.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {
namespace {

/// All that fixes one case's images.
struct Recipe {
  Task task = Task::kUpsample;
  std::string scene;
  SceneFiles files;  ///< Empty for a generated scene.
  cv::Size size;
  double factor = 1;
  int crop = 0;
  std::optional<Damage> damage;

  [[nodiscard]] std::string input_role() const {
    return task == Task::kUpsample && files.contains("x" + number_text(factor))
               ? "x" + number_text(factor)
               : "input";
  }
};

std::uint64_t seed_from(const std::string& text) {
  return std::stoull(sha256(text).substr(0, 15), nullptr, 16);
}

Scene read_scene(const Recipe& recipe) {
  if (recipe.files.empty()) {
    if (recipe.task == Task::kUpsample)
      return generate_depth_scene(recipe.size, seed_from(recipe.scene));
    return generate_picture_scene(recipe.task, recipe.size, seed_from(recipe.scene),
                                  recipe.scene.starts_with("shadow"));
  }
  const auto image = [&](const std::string& role) {
    return recipe.files.contains(role) ? read_image(fetch(recipe.files.at(role))) : cv::Mat();
  };
  Scene scene{recipe.damage ? cv::Mat() : image(recipe.input_role()), image("guide"),
              image("truth")};
  if (recipe.task == Task::kUpsample && !scene.truth.empty()) {
    scene.truth = single_channel_depth(scene.truth);
    // A sensor's colour camera often outresolves its depth, and only the depth can be scored.
    const bool same_shape =
        std::abs(scene.guide.size().aspectRatio() / scene.truth.size().aspectRatio() - 1) < 0.01;
    if (same_shape && scene.guide.cols > scene.truth.cols)
      cv::resize(scene.guide, scene.guide, scene.truth.size(), 0, 0, cv::INTER_AREA);
  }
  if (!scene.truth.empty() && !scene.guide.empty())
    require_same_size(scene.truth, "truth", scene.guide, "guide");
  return scene;
}

/// Cuts all three images to a region of the full-size ones.
void cut_to(Scene& scene, cv::Size full, const cv::Rect& region) {
  for (cv::Mat* image : {&scene.input, &scene.guide, &scene.truth}) {
    if (image->empty()) continue;
    const auto scaled = [&](cv::Point point) {
      return cv::Point(cvRound(1.0 * point.x * image->cols / full.width),
                       cvRound(1.0 * point.y * image->rows / full.height));
    };
    *image = (*image)(cv::Rect(scaled(region.tl()), scaled(region.br()))).clone();
  }
}

Scene load_scene(const Recipe& recipe) {
  Scene scene = read_scene(recipe);
  const cv::Size full = (!scene.guide.empty()   ? scene.guide
                         : !scene.truth.empty() ? scene.truth
                                                : scene.input)
                            .size();
  // Regions hold whole samples, so that a cut input still lines up with its guide.
  const int cell = recipe.factor == std::floor(recipe.factor) ? static_cast<int>(recipe.factor) : 1;
  const auto whole_cells = [&](int length) { return length / cell * cell; };
  cv::Size size = recipe.crop > 0 ? cv::Size(std::min(full.width, recipe.crop),
                                             std::min(full.height, recipe.crop))
                                  : full;
  if (recipe.crop > 0 || scene.input.empty())
    size = {whole_cells(size.width), whole_cells(size.height)};
  if (std::min(size.width, size.height) < recipe.factor)
    reject("it is smaller than the factor {}", recipe.factor);
  if (size != full)
    cut_to(
        scene, full,
        {{whole_cells((full.width - size.width) / 2), whole_cells((full.height - size.height) / 2)},
         size});
  if (!recipe.damage) return scene;

  if (recipe.task != Task::kUpsample) {
    scene.input = degrade_picture(scene.input.empty() ? scene.truth : scene.input, *recipe.damage);
    return scene;
  }
  scene.input = degrade_depth(
      scene.truth, {cvRound(size.width / recipe.factor), cvRound(size.height / recipe.factor)},
      *recipe.damage);
  if (recipe.files.empty())
    scene.input.convertTo(scene.input, CV_8U);  // As the benchmark's inputs are.
  return scene;
}

Manifest contents_of(const DatasetSpec& dataset) {
  Manifest manifest;
  if (dataset.source == "synthetic") {
    manifest.credit =
        fmt::format("generated scenes of {} x {} pixels", dataset.size.width, dataset.size.height);
    for (const std::string& scene : dataset.scenes.empty() ? Names{"1", "2", "3"} : dataset.scenes)
      manifest.scenes[scene] = {};
  } else {
    manifest = dataset.source.empty() ? scan_folder(dataset.folder) : load_manifest(dataset.source);
  }
  if (!dataset.tuning_scenes.empty()) manifest.tuning_scenes = dataset.tuning_scenes;
  for (const char* key : {"scenes", "tuning_scenes"}) {
    for (const Yaml& item : dataset.node[key].items())
      static_cast<void>(item.choice(keys_of(manifest.scenes)));
  }
  std::erase_if(manifest.scenes, [&](const auto& scene) {
    return !dataset.scenes.empty() && !contains(dataset.scenes, scene.first);
  });
  return manifest;
}

std::string describe(const DatasetSpec& dataset, const Manifest& manifest, Task task, bool tiny) {
  if (tiny) return "SYNTHETIC stand-ins for a trial run: these figures mean nothing.";
  std::string note =
      fmt::format("{}{}scenes {}.", manifest.credit, manifest.credit.empty() ? "" : "; ",
                  fmt::join(keys_of(manifest.scenes), ", "));
  if (dataset.crops != std::vector{0})
    note += fmt::format(" Central crops of side {}.", fmt::join(dataset.crops, ", "));
  if (!dataset.degradation)
    return manifest.degradation.empty() ? note : note + " Inputs: " + manifest.degradation + ".";
  const Degradation& made = *dataset.degradation;
  Names steps;
  if (task == Task::kUpsample) steps.push_back(made.kernel + " downsampling");
  if (task == Task::kUpsample || made.noises != std::vector{0.0})
    steps.push_back(fmt::format("Gaussian noise of sigma {}, seed {}", fmt::join(made.noises, ", "),
                                fmt::join(made.seeds, ", ")));
  if (made.qualities != std::vector{0})
    steps.push_back(fmt::format("JPEG quality {}", fmt::join(made.qualities, ", ")));
  return steps.empty() ? note : fmt::format("{} Inputs: {}.", note, fmt::join(steps, ", "));
}

void require_files(const DatasetSpec& dataset, const Recipe& recipe) {
  if (recipe.files.empty()) return;
  const auto require = [&](const std::string& role, const std::string& cure) {
    if (!recipe.files.contains(role))
      dataset.node.fail(fmt::format("scene {} has no {} file; {}", recipe.scene, role, cure));
  };
  if (recipe.task == Task::kUpsample || recipe.task == Task::kDenoise) require("guide", "add one");
  if (recipe.damage) require("truth", "'degrade' makes inputs from it");
  if (!recipe.damage)
    require(recipe.input_role(), fmt::format("add x{}.png, or say how to make inputs, as in "
                                             "degrade: {{kernel: area, noise: 5, seed: 1}}",
                                             recipe.factor));
}

/// The values that multiply a dataset's scenes.
ParameterGrid axes_of(const DatasetSpec& dataset, const Experiment& experiment) {
  ParameterGrid axes;
  const auto add = [&](const char* field, const auto& values) {
    Names texts;
    for (const auto value : values) texts.push_back(number_text(value));
    axes.emplace_back(field, texts);
  };
  if (experiment.task == Task::kUpsample) add("factor", experiment.factors);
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
    return fields.contains(field) ? std::stod(fields.at(field)) : fallback;
  };
  recipe.factor = number("factor", 1);
  recipe.crop = static_cast<int>(number("crop", 0));
  if (dataset.degradation) {
    recipe.damage = {
        dataset.degradation->kernel, number("noise", 0), static_cast<int>(number("quality", 0)),
        seed_from(fmt::format("{} {} {}", recipe.scene, recipe.factor, number("seed", 1)))};
  }
  require_files(dataset, recipe);
  if (tiny) {
    recipe.files.clear();
    recipe.size = cv::Size(3, 2) * std::max(16, cvCeil(recipe.factor));
    if (!recipe.damage) recipe.damage = {"area", 5, 0, 1};
  }
  const auto load = [recipe, node = dataset.node] {
    try {
      return load_scene(recipe);
    } catch (const InputError& error) {
      node.fail(fmt::format("scene {}: {}", recipe.scene, error.what()));
    }
  };
  return {fields, recipe.factor, number("noise", 5), recipe.files.empty(), load};
}

}  // namespace

Cases list_cases(const Experiment& experiment, bool tiny) {
  Cases listed;
  for (const DatasetSpec& dataset : experiment.datasets) {
    const Manifest manifest = contents_of(dataset);
    const ParameterGrid axes = axes_of(dataset, experiment);
    auto count = static_cast<double>(manifest.scenes.size());
    for (const auto& axis : axes) count *= static_cast<double>(axis.second.size());
    if (count + static_cast<double>(listed.cases.size()) > kMaxJobs)
      dataset.node.fail(
          fmt::format("this dataset makes {:.0f} cases and the limit is {:.0f} jobs; split it",
                      count, kMaxJobs));
    const std::string label = tiny && dataset.label.find("synthetic") == std::string::npos
                                  ? dataset.label + " (synthetic)"
                                  : dataset.label;
    listed.notes[label] = describe(dataset, manifest, experiment.task, tiny);
    for (const auto& [scene, files] : manifest.scenes) {
      Fields fields{{"dataset", label}, {"scene", scene}};
      if (!manifest.tuning_scenes.empty())
        fields["split"] = contains(manifest.tuning_scenes, scene) ? "tuning" : "untuned";
      for (const Fields& point : combinations(axes))
        listed.cases.push_back(make_case(dataset, {experiment.task, scene, files, dataset.size},
                                         overlay(fields, point), tiny));
    }
  }
  return listed;
}

}  // namespace rgif::experiments

#pragma once

#include "datasets/degrade.hpp"
#include "datasets/manifest.hpp"
#include "datasets/scene.hpp"

namespace rgif::experiments {

/// All that fixes one case's images.
struct Recipe {
  Task task = Task::kUpsample;
  std::string scene;
  SceneFiles files;  ///< Empty for a generated scene.
  cv::Size size;     ///< Of a generated scene.
  Conventions conventions;
  int shrink = 1;
  double factor = 1;
  int crop = 0;
  std::optional<Damage> damage;  ///< Without it, the input is a file.
  /// As in `DatasetSpec`.
  bool standardise = false;
  bool photographs = false;
  bool shadows = false;
  bool matcher = false;
  cv::Rect flat;  ///< Of a case of `Frames::Kind::kFlat`.
  std::optional<RecordingCamera> camera;

  /// "x8" if the scene has an input for the factor; otherwise "input".
  [[nodiscard]] std::string input_role() const;
};

/// The same on every machine, unlike `std::hash`.
std::uint64_t seed_from(const std::string& text);

/// Reads or generates the images, checks them against each other, cuts them and makes the input.
Scene load_scene(const Recipe& recipe);

}  // namespace rgif::experiments

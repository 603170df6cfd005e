#pragma once

#include "catalogue/apply.hpp"
#include "datasets/degrade.hpp"
#include "datasets/manifest.hpp"
#include "metrics/metrics.hpp"
#include "rgif/image_io.hpp"

namespace rgif::experiments {

/// The images of one case. Any of them may be empty.
struct Scene {
  cv::Mat input;
  cv::Mat guide;
  cv::Mat truth;
  Conventions conventions;
};

/// What a method gets of the scene: never the truth.
Request request_for(Task task, const Scene& scene);

/// What its result is judged against.
Reference reference_for(const Scene& scene);

/// Reads an input, a truth or a result by the dataset's conventions.
ImageFile read_values(const fs::path& path, Task task, const Conventions& conventions);

/// All that fixes one case's images.
struct Recipe : Preparation {
  Task task = Task::kUpsample;
  std::string scene;
  SceneFiles files;  ///< Empty for a generated scene.
  Conventions conventions;
  double factor = 1;
  int crop = 0;
  std::optional<Damage> damage;  ///< Without it, the input is a file.
  cv::Rect flat;                 ///< Of a case of `Frames::Kind::kFlat`.
  std::optional<RecordingCamera> camera;

  /// "x8" if the scene has an input for the factor; otherwise "input".
  [[nodiscard]] std::string input_role() const;
};

/// The same on every machine, unlike `std::hash`.
std::uint64_t seed_from(const std::string& text);

/// Reads or generates the images, checks them against each other, cuts them and makes the input.
Scene load_scene(const Recipe& recipe);

/// A case of `Frames::Kind::kRecording`. The motion of a real one follows from its poses and its
/// own measurements, so that no method has a say in which pixels are compared.
Scene load_recording(const Recipe& recipe);

}  // namespace rgif::experiments

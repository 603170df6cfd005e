#pragma once

#include <cstdint>
#include <opencv2/core.hpp>
#include <optional>
#include <string>

#include "catalogue/task.hpp"
#include "config/conventions.hpp"
#include "config/dataset_spec.hpp"
#include "datasets/manifest.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {

/// All that fixes one case's images. A new member, here or in its parts, belongs in `digest`.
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
  /// Those of `files` that the case is made from, by role.
  [[nodiscard]] SceneFiles files_read() const;
  /// Of all this but the paths, with the bytes of each file. A manifest's files are not opened.
  [[nodiscard]] std::string digest(FileDigests& digests) const;
  /// About the memory that making the images takes, if they are generated; otherwise 0.
  [[nodiscard]] double bytes_to_generate() const;
};

/// The same on every machine, unlike `std::hash`.
std::uint64_t seed_from(const std::string& text);

}  // namespace rgif::experiments

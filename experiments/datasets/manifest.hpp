#pragma once

#include <functional>
#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>

#include "catalogue/text/words.hpp"
#include "config/conventions.hpp"
#include "config/job_fields.hpp"
#include "rgif/image_io.hpp"
#include "system/folders.hpp"
#include "system/sha256.hpp"

namespace rgif::experiments {

struct DataFile {
  fs::path path;  ///< Within the data folder, or any path if there is no digest.
  std::string sha256;
  std::string url;
  bool bundled = false;  ///< Named by one of our own manifests.
  /// Reads an image that is no file of its own, such as a stack's frame. `path` then says whence
  /// it comes, and `part_digest` stands for its content.
  std::function<ImageFile(const ReadOptions&)> read_part;
  std::string part_digest;

  /// Of its content. A manifest's file is not opened.
  [[nodiscard]] std::string digest(FileDigests& digests) const;
};

/// A scene's files by role: "guide", "truth", "input", "mask", or "x8" for the input at a factor.
/// One that a pattern with {factor} has found is "truth@8" and the like.
using SceneFiles = std::map<std::string, DataFile>;

/// The pinhole camera of recordings that have poses.
struct RecordingCamera {
  cv::Matx33d intrinsics;
  double units_per_metre = 1;
};

struct Manifest {
  std::string credit;
  std::string degradation;  ///< How its ready-made inputs were made.
  Names tuning_scenes;
  std::map<std::string, SceneFiles> scenes;
  Conventions conventions;
  Names skipped;       ///< Of a folder: the images that belong to no scene.
  std::string caveat;  ///< What a reader of its figures must know.
  /// By scene and name: rectangles that lie on flat surfaces.
  std::map<std::string, std::map<std::string, cv::Rect>> flat;
  std::optional<RecordingCamera> camera;
  std::map<std::string, Fields> parts;  ///< By scene: the values of its patterns' {names}.
};

/// A bundled manifest by name, or a manifest file.
Manifest load_manifest(const std::string& source);

}  // namespace rgif::experiments

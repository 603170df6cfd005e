#pragma once

#include <map>
#include <opencv2/core.hpp>
#include <optional>
#include <string>

#include "catalogue/text/words.hpp"
#include "config/conventions.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

struct DataFile {
  fs::path path;  ///< Within the data folder, or any path if there is no digest.
  std::string sha256;
  std::string url;
  bool bundled = false;  ///< Named by one of our own manifests.
};

/// A scene's files by role: "guide", "truth", "input", or "x8" for the input at a factor.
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
};

/// A bundled manifest by name, or a manifest file.
Manifest load_manifest(const std::string& source);

}  // namespace rgif::experiments

#pragma once

#include <map>
#include <optional>

#include "config/parsers.hpp"

namespace rgif::experiments {

struct DataFile {
  fs::path path;  ///< Within the data folder, or any path if there is no digest.
  std::string sha256;
  std::string url;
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

/// The file on the disk, with its digest verified. One that is not in the data folder is taken from
/// RGIF_DATA_MIRROR, or else downloaded.
fs::path fetch(const DataFile& file);

/// RGIF_DATA_DIR; else ./datasets in a checkout; else the user's cache.
fs::path data_folder();

/// The scenes in a user's folder. Without `patterns` (by role, a path with {scene} and any `*`),
/// files are recognised by their names: SCENE/ROLE, ROLE/SCENE, SCENE_ROLE or ROLE_SCENE, where
/// ROLE may be a customary word such as rgb or depth. Images that fit no scene are `skipped`.
Manifest scan_folder(const fs::path& folder,
                     const std::map<std::string, std::string>& patterns = {});

/// The note under a table: credit, scenes, tuning scenes, and how inputs are made and scored.
std::string describe_dataset(const DatasetSpec& dataset, const Manifest& manifest, Task task);

/// A sentence that names the first few of a folder's images that belong to no scene.
std::string describe_skipped(const Names& files);

}  // namespace rgif::experiments

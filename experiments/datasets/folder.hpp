#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "datasets/manifest.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The scenes in a user's folder. Without `patterns` (by role, a path with {names} and any `*`),
/// files are recognised by their names: SCENE/ROLE, ROLE/SCENE, SCENE_ROLE or ROLE_SCENE, where
/// ROLE may be a customary word such as rgb or depth. Images that fit no scene are `skipped`.
Manifest scan_folder(const fs::path& folder,
                     const std::map<std::string, std::string>& patterns = {});

/// Sorted paths, relative to the folder, of the images at most `levels` folders down.
Names images_in(const fs::path& folder, std::ptrdiff_t levels);

}  // namespace rgif::experiments

#pragma once

#include <map>
#include <string>

#include "datasets/manifest.hpp"
#include "system/folders.hpp"

namespace rgif::experiments {

/// The scenes of .npy files, by role, that each hold all frames. They are numbered from 0, and a
/// frame is read only when it is needed.
Manifest scenes_of_stacks(const std::map<std::string, fs::path>& stacks);

}  // namespace rgif::experiments

#pragma once

#include <string>

#include "io/calibration/calibration_entry.hpp"
#include "rgif/camera.hpp"

namespace rgif::calibration {

/// Finds a pose among a file's entries, under the names that tools give it. `key` chooses among
/// several, and may be empty. Throws `InputError`.
Pose pose_in(const Calibration& entries, const std::string& key);

}  // namespace rgif::calibration

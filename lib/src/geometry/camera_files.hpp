#pragma once

#include "geometry/calibration_text.hpp"
#include "rgif/camera.hpp"

/// Finds a camera or a pose among a file's entries, under the names that tools give them.
namespace rgif::calibration {

/// `key` chooses among several, and may be empty. Both throw `InputError`.
Camera camera_in(const Calibration& file, const std::string& key);
Pose pose_in(const Calibration& file, const std::string& key);

}  // namespace rgif::calibration

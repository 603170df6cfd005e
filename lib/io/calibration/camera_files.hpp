#pragma once

#include <string>
#include "io/calibration/calibration_entry.hpp"

/// What `read_camera` and `read_pose`, of rgif/camera.hpp, read from.
namespace rgif {

struct CalibrationSource {
  Calibration entries;
  std::string key;  ///< Empty if none is named.
};

/// Reads a file, FILE:KEY, or numbers between commas. Throws `InputError`.
CalibrationSource read_calibration(const std::string& source);

}  // namespace rgif

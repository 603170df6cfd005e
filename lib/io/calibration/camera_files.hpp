#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "io/calibration/calibration_entry.hpp"

/// What `read_camera` and `read_pose`, of rgif/camera.hpp, read from.
namespace rgif {

struct CalibrationSource {
  Calibration entries;
  std::string key;  ///< Empty if none is named.
};

/// Reads a file, FILE:KEY, or numbers between commas. Throws `InputError`.
CalibrationSource read_calibration(const std::string& source);

/// The files that reading these sources may open, so that no output replaces one.
std::vector<std::filesystem::path> calibration_files(const std::vector<std::string>& sources);

}  // namespace rgif

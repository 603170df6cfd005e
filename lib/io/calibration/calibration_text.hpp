#pragma once

#include <string>

#include "io/calibration/calibration_entry.hpp"

namespace rgif {

inline constexpr std::size_t kMaxCalibrationBytes = 64 << 20;

/// Tells the syntax from the text: JSON, YAML, OpenCV's XML or YAML, lines of a key and a value,
/// COLMAP's lines, a .npy matrix, or bare numbers. Throws `InputError`.
Calibration parse_calibration(const std::string& text);

}  // namespace rgif

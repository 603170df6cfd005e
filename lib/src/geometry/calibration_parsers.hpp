#pragma once

#include "geometry/calibration_text.hpp"

/// Flatten what each library parses. All throw `InputError`, with the line of a syntax error.
namespace rgif::calibration {

/// A number, several, a truth value or a word.
CalibrationEntry entry_of_text(std::string path, const std::string& text);

Calibration parse_json(const std::string& text);
Calibration parse_yaml(const std::string& text);
/// OpenCV's XML, or its YAML with the first line.
Calibration parse_opencv(const std::string& text);

}  // namespace rgif::calibration

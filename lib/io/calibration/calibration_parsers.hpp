#pragma once

#include <string>

#include "io/calibration/calibration_entry.hpp"

/// These flatten what a library parses. All throw `InputError`, with the line of a syntax error.
namespace rgif {

Calibration parse_json(const std::string& text);
Calibration parse_yaml(const std::string& text);
/// OpenCV's XML, or its YAML with the first line.
Calibration parse_opencv(const std::string& text);

}  // namespace rgif

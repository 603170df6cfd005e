#pragma once

#include <string>

#include "io/calibration/calibration_entry.hpp"

/// Lines such as "fx = 500", "Fx,500" or "R_rect 1 0 0", under optional [sections]; and COLMAP's.
namespace rgif {

/// Whether it has a line that cannot be YAML, or assigns numbers under headings and nests nothing
/// else. Throws an `InputError` if it has such a line and also nests numbers as YAML does.
bool is_keyed_lines(const std::string& text);

/// A line of numbers continues the line before.
Calibration parse_keyed_lines(const std::string& text);

}  // namespace rgif

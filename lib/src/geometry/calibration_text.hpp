#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rgif {

/// One value of a calibration file.
struct CalibrationEntry {
  std::string path;             ///< Its key and those above it, between dots; "" for bare numbers.
  std::vector<double> numbers;  ///< A matrix's, in the file's order.
  std::string word;
};
using Calibration = std::vector<CalibrationEntry>;

inline constexpr std::size_t kMaxCalibrationBytes = 1 << 20;

/// Numbers between commas, spaces, semicolons or brackets, with # comments; nothing if the text
/// holds anything else.
std::optional<std::vector<double>> bare_numbers(std::string_view text);

/// Flattens YAML, JSON or XML, which OpenCV parses; `KEY: numbers` lines, as KITTI has them; a
/// .npy matrix; or bare numbers. Throws `InputError`.
Calibration parse_calibration(const std::string& text);

}  // namespace rgif

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rgif {

/// One value of a calibration file. True and false are 1 and 0, and a null is no entry.
struct CalibrationEntry {
  /// How the numbers were written: in one list, as rows, or under the keys x, y, z and w.
  enum class Shape { kFlat, kRows, kNamed };

  std::string path;             ///< Its key and those above it, between dots; "" for bare numbers.
  std::vector<double> numbers;  ///< A matrix's, in the file's order.
  std::string word;             ///< In place of numbers.
  Shape shape = Shape::kFlat;

  [[nodiscard]] std::string group() const { return path.substr(0, path.rfind('.') + 1); }
  [[nodiscard]] std::string key() const { return path.substr(path.rfind('.') + 1); }
};
using Calibration = std::vector<CalibrationEntry>;

/// Numbers between commas, spaces, semicolons or brackets, with # comments; nothing if the text
/// holds anything else.
std::optional<std::vector<double>> bare_numbers(std::string_view text);

/// A number, several, a truth value or a word.
CalibrationEntry entry_of_text(std::string path, const std::string& text);

}  // namespace rgif

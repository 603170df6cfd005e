#include "io/calibration/calibration_entry.hpp"

#include <utility>

#include "io/text/names.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"

namespace rgif {

std::optional<std::vector<double>> bare_numbers(std::string_view text) {
  std::string spaced;
  bool comment = false;
  for (const char letter : text) {
    comment = letter == '#' || (comment && letter != '\n');
    const bool separator = std::string_view(",;[]() \n").find(letter) != std::string_view::npos;
    const bool digit = std::string_view("0123456789.+-eE").find(letter) != std::string_view::npos;
    if (!comment && !separator && !digit) return std::nullopt;
    spaced += comment || separator ? ' ' : letter;
  }
  std::vector<double> numbers;
  for (const std::string_view word : split_words(spaced)) {
    const std::optional<double> number = parse_number(word);
    if (!number) return std::nullopt;
    numbers.push_back(*number);
  }
  if (numbers.empty()) return std::nullopt;
  return numbers;
}

CalibrationEntry entry_of_text(std::string path, const std::string& text) {
  if (auto numbers = bare_numbers(text)) return {std::move(path), std::move(*numbers)};
  const bool truth = contains({"true", "yes"}, lower_case(text));
  if (truth || contains({"false", "no"}, lower_case(text)))
    return {std::move(path), {truth ? 1. : 0.}};
  return {std::move(path), {}, text};
}

}  // namespace rgif

#include "io/calibration/key_words.hpp"

#include <algorithm>
#include <vector>

#include "io/text/names.hpp"
#include "io/text/strings.hpp"

namespace rgif::calibration {
namespace {

/// Any camera's keys may have these, so they tell no two cameras apart.
const Names kCommonWords{
    "camera",      "cam",     "calibration", "calib",    "intrinsic",  "intrinsics", "matrix",
    "projection",  "pinhole", "lens",        "model",    "distortion", "dist",       "coefficients",
    "coefficient", "coeffs",  "coeff",       "coefs",    "coef",       "parameters", "params",
    "param",       "image",   "img",         "size",     "resolution", "info",       "rgbd",
    "is",          "vector",  "translation", "rotation", "length",     "reference",  "dimensions",
    "xyzw",        "wxyz"};

enum class Letter { kOther, kSmall, kCapital, kDigit };

Letter letter_at(std::string_view text, std::size_t at) {
  const char c = at < text.size() ? text[at] : ' ';
  if (c >= '0' && c <= '9') return Letter::kDigit;
  return c >= 'a' && c <= 'z'   ? Letter::kSmall
         : c >= 'A' && c <= 'Z' ? Letter::kCapital
                                : Letter::kOther;
}

/// Words part at punctuation, around a number, and before the capital in camelCase.
bool words_part_at(std::string_view text, std::size_t at) {
  const Letter before = letter_at(text, at - 1);
  const Letter after = letter_at(text, at);
  return before != after && !(before == Letter::kCapital && after == Letter::kSmall);
}

}  // namespace

std::optional<std::string> words_around(std::string_view key, std::string_view spellings) {
  std::string letters;
  std::vector<std::size_t> places;
  for (std::size_t at = 0; at < key.size(); ++at) {
    if (letter_at(key, at) == Letter::kOther) continue;
    letters += key[at];
    places.push_back(at);
  }
  letters = lower_case(letters);
  while (!spellings.empty()) {
    std::string_view spelling = spellings.substr(0, spellings.find(' '));
    spellings.remove_prefix(std::min(spelling.size() + 1, spellings.size()));
    const char rule = spelling[0];
    if (letter_at(spelling, 0) == Letter::kOther) spelling.remove_prefix(1);
    for (auto at = letters.find(spelling); at != std::string::npos;
         at = letters.find(spelling, at + 1)) {
      const std::size_t start = places[at];
      const std::size_t end = places[at + spelling.size() - 1] + 1;
      if (rule != '*' && !(words_part_at(key, start) && words_part_at(key, end))) continue;
      const std::string before = distinctive_words(key.substr(0, start));
      const std::string around = before + distinctive_words(key.substr(end));
      if (rule == '=' ? around.empty() : rule != '^' || before.empty()) return around;
      break;
    }
  }
  return std::nullopt;
}

bool mentions(std::string_view text, std::string_view spellings) {
  return words_around(text, spellings).has_value();
}

std::string distinctive_words(std::string_view text) {
  std::string words;
  for (std::size_t start = 0, end = 1; end <= text.size(); ++end) {
    if (!words_part_at(text, end)) continue;
    const std::string word = lower_case(text.substr(start, end - start));
    if (letter_at(word, 0) != Letter::kOther && !contains(kCommonWords, word)) words += word + '.';
    start = end;
  }
  return words;
}

}  // namespace rgif::calibration

#include "io/calibration/keyed_lines.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>
#include "io/text/strings.hpp"

namespace rgif {
namespace {

constexpr std::string_view kKeyEnds = ":=,;";

std::string_view without_comment(std::string_view line) {
  return trim(line.substr(0, line.find('#')));
}

/// What follows "key: ", if the line has that form.
std::optional<std::string_view> yaml_value(std::string_view line) {
  if (line.ends_with(':')) return "";
  const std::size_t colon = line.find(": ");
  if (colon == std::string_view::npos || colon != line.find_first_of(kKeyEnds)) return std::nullopt;
  return trim(line.substr(colon + 1));
}

/// COLMAP's "ID MODEL WIDTH HEIGHT PARAMETERS", under the keys that its Python module gives them.
Calibration colmap_line(std::string_view line) {
  const std::vector<std::string_view> words = split_words(line);
  if (words.size() < 3 || !bare_numbers(words[0]) || words[1][0] < 'A' || words[1][0] > 'Z')
    return {};
  const std::vector<double> n =
      bare_numbers(line.substr(words[2].data() - line.data())).value_or(std::vector<double>());
  if (n.size() < 3) return {};
  const std::string id(words[0]);
  return {{id + ".model", {}, std::string(words[1])},
          {id + ".resolution", {n[0], n[1]}},
          {id + ".params", {n.begin() + 2, n.end()}}};
}

CalibrationEntry keyed_entry(const std::string& section, std::string_view line) {
  std::size_t end = std::min(line.find_first_of(kKeyEnds), line.size());
  if (const std::size_t space = line.find(' '); space < end && bare_numbers(line.substr(space)))
    end = space;
  const std::string value(trim(line.substr(end), " \":=,;"));
  CalibrationEntry entry =
      entry_of_text(section + std::string(trim(line.substr(0, end), " \"")), value);
  if (std::ranges::count(value, '[') > 1) entry.shape = CalibrationEntry::Shape::kRows;
  return entry;
}

}  // namespace

bool is_keyed_lines(const std::string& text) {
  bool beyond_yaml = false;
  std::size_t key_indent = std::string::npos;  // Of the last key in YAML's form.
  std::ptrdiff_t open_brackets = 0;
  for (const std::string_view whole : split_words(text, "\n")) {
    const std::string_view line = without_comment(whole);
    const bool continues_list = open_brackets > 0;
    open_brackets += std::ranges::count(line, '[') - std::ranges::count(line, ']');
    if (line.empty() || continues_list) continue;
    if (line == "-" || line.starts_with("- ") || line.starts_with('{')) return false;
    const std::size_t indent = whole.find_first_not_of(' ');
    const bool under_key = indent > key_indent;
    if (const std::optional<std::string_view> value = yaml_value(line)) {
      // A map, a block of text, an anchor, an alias or a tag.
      if (under_key || value->find_first_of("{|>&*!") == 0) return false;
      key_indent = indent;
    } else if (!under_key || !(line.starts_with('[') || bare_numbers(line))) {
      beyond_yaml = true;
    }
  }
  return beyond_yaml;
}

Calibration parse_keyed_lines(const std::string& text) {
  constexpr std::size_t kLongestSection = 100;  // Each of its keys repeats it.
  Calibration entries;
  std::string section;
  for (const std::string_view whole : split_words(text, "\n")) {
    const std::string_view line = without_comment(whole);
    if (line.empty()) continue;
    if (const Calibration camera = colmap_line(line); !camera.empty()) {
      entries.insert(entries.end(), camera.begin(), camera.end());
    } else if (const auto more = bare_numbers(line); more && !entries.empty()) {
      CalibrationEntry& last = entries.back();
      if (last.word.empty()) last.numbers.insert(last.numbers.end(), more->begin(), more->end());
      last.shape = CalibrationEntry::Shape::kRows;
    } else if (line.starts_with('[') && line.ends_with(']')) {
      section = std::string(trim(line, "[ ]").substr(0, kLongestSection)) + ".";
    } else {
      entries.push_back(keyed_entry(section, line));
    }
  }
  return entries;
}

}  // namespace rgif

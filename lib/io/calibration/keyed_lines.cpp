#include "io/calibration/keyed_lines.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "io/text/strings.hpp"
#include "rgif/error.hpp"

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

std::ptrdiff_t brackets_opened(std::string_view line) {
  const auto count = [&](char bracket) { return std::ranges::count(line, bracket); };
  return count('[') + count('{') - count(']') - count('}');
}

}  // namespace

bool is_keyed_lines(const std::string& text) {
  std::string_view beyond_yaml;    // A line at the margin that is neither a key nor a list's item.
  std::string_view nested_number;  // What a reader of lines would take from its owner.
  bool nests = false;
  bool assigns = false;  // To YAML, "fx = 500" under a heading would be mere text.
  std::size_t margin = std::string::npos;
  std::size_t key_indent = std::string::npos;
  std::ptrdiff_t open_brackets = 0;
  for (const std::string_view whole : split_words(text, "\n")) {
    const std::string_view line = without_comment(whole);
    const bool continues = open_brackets > 0;
    open_brackets += brackets_opened(line);
    if (line.empty() || continues || line.starts_with('!')) continue;  // "!" starts a tag.
    const std::size_t indent = whole.find_first_not_of(' ');
    margin = std::min(margin, indent);
    const std::optional<std::string_view> value = yaml_value(line);
    const bool item = line == "-" || line.starts_with("- ");
    // After a key, these start a map, a block of text, an anchor, an alias and a tag.
    if (item || (value && (indent > key_indent || value->find_first_of("{|>&*!") == 0))) {
      nests = true;
      if (line.find_first_of("0123456789") != std::string_view::npos) nested_number = line;
    } else if (value) {
      key_indent = indent;
    } else if (indent == margin) {
      beyond_yaml = line;
    } else {
      assigns = assigns || (!bare_numbers(line) && !keyed_entry("", line).numbers.empty());
    }
  }
  if (!beyond_yaml.empty() && !nested_number.empty()) {
    reject(
        "its line '{}' is nested as in YAML, but its line '{}' is not YAML; write that as "
        "'key: value', or remove it",
        printable(nested_number), printable(beyond_yaml));
  }
  return !beyond_yaml.empty() || (assigns && !nests);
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

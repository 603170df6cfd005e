#include "io/calibration/calibration_text.hpp"

#include <algorithm>
#include <cctype>
#include <locale>
#include <sstream>

#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif {
namespace {

/// For every syntax but JSON, whose parser is ten times faster and whose files list every frame.
constexpr std::size_t kMaxDocumentBytes = 4 << 20;

/// Without a byte-order mark. PowerShell and Excel save UTF-16, of which only the ASCII matters
/// here.
std::string in_single_bytes(const std::string& text) {
  const bool big_endian = text.starts_with("\xFE\xFF");
  if (!big_endian && !text.starts_with("\xFF\xFE"))
    return text.substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
  std::string narrow;
  for (std::size_t i = 2; i + 1 < text.size(); i += 2) {
    const char high = text[big_endian ? i : i + 1];
    narrow += high == 0 ? text[big_endian ? i + 1 : i] : '?';
  }
  return narrow;
}

std::string trimmed(const std::string& text, const char* padding = " \"") {
  const std::size_t start = std::min(text.find_first_not_of(padding), text.size());
  return text.substr(start, text.find_last_not_of(padding) + 1 - start);
}

/// Up to the second YAML document, with each line indented by one more space. Comments and
/// directives leave empty lines, so that the others keep their numbers.
std::string first_document(const std::string& text) {
  std::string body;
  bool begun = false;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line); body += '\n') {
    const bool mark = line.starts_with("---") || line.starts_with("...");
    if (mark && begun) break;
    const std::string content = trimmed(line, " ");
    if (!mark && !content.empty() && content[0] != '#' && line[0] != '%') {
      body += ' ' + line;
      begun = true;
    }
    if (body.size() > kMaxDocumentBytes)
      reject("it is past the limit of {} MB for any syntax but JSON", kMaxDocumentBytes >> 20U);
  }
  return body;
}

/// COLMAP's "ID MODEL WIDTH HEIGHT PARAMETERS", under the keys that its Python module gives them.
Calibration colmap_line(const std::string& line) {
  std::istringstream words(line);
  std::string id;
  std::string model;
  std::string rest;
  if (!std::getline(words >> id >> model, rest) || !bare_numbers(id) || model[0] < 'A' ||
      model[0] > 'Z')
    return {};
  const std::vector<double> n = bare_numbers(rest).value_or(std::vector<double>());
  if (n.size() < 3) return {};
  return {{id + ".model", {}, model},
          {id + ".resolution", {n[0], n[1]}},
          {id + ".params", {n.begin() + 2, n.end()}}};
}

/// Lines such as "fx = 500" or "Fx,500", under [sections]. A line of numbers continues the line
/// before. Nothing if most keys are written as YAML has them.
std::optional<Calibration> keyed_lines(const std::string& text) {
  Calibration entries;
  std::string section;
  int lead_over_yaml = 0;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    line = trimmed(line.substr(0, line.find('#')), " ");
    if (line.empty()) continue;
    if (const Calibration camera = colmap_line(line); !camera.empty()) {
      entries.insert(entries.end(), camera.begin(), camera.end());
      ++lead_over_yaml;
    } else if (const auto more = bare_numbers(line); more && !entries.empty()) {
      CalibrationEntry& last = entries.back();
      if (last.word.empty()) last.numbers.insert(last.numbers.end(), more->begin(), more->end());
      last.shape = CalibrationEntry::Shape::kRows;
    } else if (line[0] == '[' && line.back() == ']') {
      section = trimmed(line, "[ ]").substr(0, 100) + ".";
    } else {
      std::size_t end = std::min(line.find_first_of(":=,;"), line.size());
      if (const std::size_t space = line.find(' '); space < end && bare_numbers(line.substr(space)))
        end = space;
      const bool yaml = line.ends_with(':') || line.find(": ") == end || line[0] == '-';
      entries.push_back(entry_of_text(section + trimmed(line.substr(0, end)),
                                      trimmed(line.substr(end), " \":=,;")));
      // "P0: 1 2 3" is at home in both.
      const bool bare_row = entries.back().numbers.size() > 1 && line.back() != ']';
      lead_over_yaml += !yaml ? 1 : bare_row ? 0 : -1;
    }
  }
  return lead_over_yaml > 0 ? std::optional(entries) : std::nullopt;
}

Calibration parse_document(const std::string& text, bool braced) {
  const std::string body = first_document(text);
  if (const auto numbers = bare_numbers(body)) return {{"", *numbers}};
  if (const std::string xml = trimmed(body, " \n"); xml.starts_with('<'))
    return parse_opencv(xml + "\n");
  if (text.starts_with("%YAML:")) {
    try {
      // Under a key, so that OpenCV's parser never looks for a second document.
      return parse_opencv("%YAML:1.0\n---\ndata:\n" + body);
    } catch (const InputError&) {
      return parse_yaml(body);  // Other programs copy that first line, but not its rules.
    }
  }
  auto entries = braced ? std::nullopt : keyed_lines(body);
  return entries ? std::move(*entries) : parse_yaml(body);
}

}  // namespace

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
  std::istringstream words(spaced + ' ');
  words.imbue(std::locale::classic());
  std::vector<double> numbers;
  while (!(words >> std::ws).eof()) {
    if (!(words >> numbers.emplace_back()) || words.get() != ' ') return std::nullopt;
  }
  if (numbers.empty()) return std::nullopt;
  return numbers;
}

Calibration parse_calibration(const std::string& text) {
  if (text.starts_with("\x93NUMPY")) {
    cv::Mat_<double> matrix;
    from_npy(text).reshape(1).convertTo(matrix, CV_64F);
    return {{"", {matrix.begin(), matrix.end()}}};
  }
  std::string plain = in_single_bytes(text);
  if (plain.find('\n') != std::string::npos) std::erase(plain, '\r');
  std::replace(plain.begin(), plain.end(), '\r', '\n');
  std::replace(plain.begin(), plain.end(), '\t', ' ');
  if (std::any_of(plain.begin(), plain.end(), [](unsigned char c) { return c < ' ' && c != '\n'; }))
    reject("it is not text; save the calibration as YAML, JSON or a plain matrix");
  for (auto at = plain.find("\xC2\xA0"); at != std::string::npos; at = plain.find("\xC2\xA0", at))
    plain.replace(at, 2, "  ");  // A no-break space, copied from a web page.
  if (trimmed(plain, " \n").empty()) reject("it is empty; copy or export it again");
  if (plain.starts_with("```")) reject("it is inside a Markdown fence; remove the lines with ```");
  const std::string start = trimmed(plain.substr(0, 1000), " \n") + ' ';
  const bool section = start[0] == '[' && std::isalpha(static_cast<unsigned char>(start[1])) != 0;
  if (section || std::string_view("{[/").find(start[0]) == std::string_view::npos)
    return parse_document(plain, false);
  try {
    return parse_json(plain);
  } catch (const InputError&) {
    // Python prints NaN and single quotes, and people leave a last comma. YAML allows them all.
    try {
      if (start[0] != '/') return parse_document(plain, true);
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): JSON's message tells more.
    }
    throw;
  }
}

}  // namespace rgif

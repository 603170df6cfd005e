#include "io/calibration/calibration_text.hpp"

#include <algorithm>
#include <cctype>
#include <opencv2/core.hpp>
#include <optional>
#include <sstream>
#include <string_view>

#include "io/calibration/calibration_parsers.hpp"
#include "io/calibration/keyed_lines.hpp"
#include "io/text/encoding.hpp"
#include "io/text/strings.hpp"
#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif {
namespace {

/// For every syntax but JSON, whose parser is ten times faster and whose files list every frame.
constexpr std::size_t kMaxDocumentBytes = 4 << 20;

/// Up to the second YAML document, with each line indented by one more space. Comments and
/// directives leave empty lines, so that the others keep their numbers.
std::string first_document(const std::string& text) {
  std::string body;
  bool begun = false;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line); body += '\n') {
    const bool mark = line.starts_with("---") || line.starts_with("...");
    if (mark && begun) break;
    const std::string_view content = trim(line);
    if (!mark && !content.empty() && content[0] != '#' && line[0] != '%') {
      body += ' ' + line;
      begun = true;
    }
    if (body.size() > kMaxDocumentBytes)
      reject("it is past the limit of {} MB for any syntax but JSON", kMaxDocumentBytes >> 20U);
  }
  return body;
}

Calibration parse_document(const std::string& text, bool braced) {
  const std::string body = first_document(text);
  if (const auto numbers = bare_numbers(body)) return {{"", *numbers}};
  if (const std::string xml(trim(body)); xml.starts_with('<')) return parse_opencv(xml + "\n");
  if (text.starts_with("%YAML:")) {
    try {
      // Under a key, so that OpenCV's parser never looks for a second document.
      return parse_opencv("%YAML:1.0\n---\ndata:\n" + body);
    } catch (const InputError&) {
      return parse_yaml(body);  // Other programs copy that first line, but not its rules.
    }
  }
  return !braced && is_keyed_lines(body) ? parse_keyed_lines(body) : parse_yaml(body);
}

}  // namespace

Calibration parse_calibration(const std::string& text) {
  if (text.starts_with("\x93NUMPY")) {
    cv::Mat_<double> matrix;
    from_npy(text).reshape(1).convertTo(matrix, CV_64F);
    return {{"", {matrix.begin(), matrix.end()}}};
  }
  std::optional<std::string> decoded = decode_text(text);
  if (!decoded) reject("it is not text, or is broken UTF-16; save the calibration as UTF-8");
  std::string& plain = *decoded;
  std::replace(plain.begin(), plain.end(), '\t', ' ');
  if (std::any_of(plain.begin(), plain.end(), [](unsigned char c) { return c < ' ' && c != '\n'; }))
    reject("it is not text; save the calibration as YAML, JSON or a plain matrix");
  for (auto at = plain.find("\xC2\xA0"); at != std::string::npos; at = plain.find("\xC2\xA0", at))
    plain.replace(at, 2, "  ");  // A no-break space, copied from a web page.
  if (trim(plain).empty()) reject("it is empty; copy or export it again");
  if (plain.starts_with("```")) reject("it is inside a Markdown fence; remove the lines with ```");
  const std::string start = std::string(trim(plain).substr(0, 2)) + ' ';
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

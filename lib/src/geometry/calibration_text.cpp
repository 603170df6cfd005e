#include "geometry/calibration_text.hpp"

#include <algorithm>
#include <locale>
#include <opencv2/core.hpp>
#include <sstream>

#include "rgif/error.hpp"
#include "rgif/image_io.hpp"

namespace rgif {
namespace {

/// OpenCV's parsers recurse without a limit, so a file may hold only so much that could nest.
constexpr int kMaxOpenings = 1000;

int openings_in(const std::string& text) {
  int count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool sign = text[i] == '-' && text[i + 1] >= '0' && text[i + 1] <= '9';
    if (!sign && std::string_view("[{<:-").find(text[i]) != std::string_view::npos) ++count;
  }
  return count;
}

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

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

/// Empty unless some line is a key and several numbers between spaces, which YAML never is.
Calibration keyed_lines(const std::string& text) {
  Calibration entries;
  bool has_list = false;
  if (text.find_first_of("[{") != std::string::npos) return {};
  for (const std::string& line : lines_of(text)) {
    const std::size_t colon = line.find(':');
    if (colon == std::string::npos) continue;
    const auto numbers = bare_numbers(std::string_view(line).substr(colon + 1));
    if (!numbers) continue;
    has_list = has_list || numbers->size() > 1;
    entries.push_back({line.substr(0, colon), *numbers});
  }
  return has_list ? entries : Calibration();
}

/// OpenCV's YAML needs its own first line, one document, lists indented under their key, and a
/// value for every key. What ROS and PyYAML write has none of these.
std::string as_opencv_yaml(const std::string& text) {
  std::string body;
  std::size_t open_key = 0;  // The indent of the last line, if that ended in a colon.
  const auto close_key = [&](std::size_t next_indent) {
    if (open_key > 0 && next_indent <= open_key) body.insert(body.size() - 1, " \"\"");
  };
  for (const std::string& line : lines_of(text)) {
    const std::size_t start = line.find_first_not_of(' ');
    if (start == std::string::npos || line[start] == '#' || line[0] == '%') continue;
    if (line.starts_with("---") || line.starts_with("...")) {
      if (body.empty()) continue;
      break;
    }
    // The document is put under a key, so that the parser never meets a second one.
    const std::size_t added = line[start] == '-' ? 4 : 2;
    close_key(added + start);
    body += std::string(added, ' ') + line + '\n';
    open_key = line[line.find_last_not_of(' ')] == ':' ? added + start : 0;
  }
  close_key(0);
  return "%YAML:1.0\n---\ndata:\n" + body;
}

/// Appends the numbers of a list, or of a list of lists; false if it holds anything else.
bool collect_numbers(const cv::FileNode& node, std::vector<double>& numbers) {
  if (node.isInt() || node.isReal()) {
    numbers.push_back(node.real());
    return true;
  }
  if (!node.isSeq()) return false;
  for (const cv::FileNode& item : node) {
    if (!collect_numbers(item, numbers)) return false;
  }
  return true;
}

void flatten(const cv::FileNode& node, const std::string& path, Calibration& entries) {
  if (std::vector<double> numbers; collect_numbers(node, numbers)) {
    entries.push_back({path, numbers});
  } else if (node.isString()) {
    entries.push_back({path, {}, node.string()});
  } else if (node.isMap() || node.isSeq()) {
    int index = 0;
    for (const cv::FileNode& child : node) {
      const std::string key = node.isMap() ? child.name() : std::to_string(index++);
      // OpenCV and ROS keep a matrix's numbers one level down.
      flatten(child,
              key == "data"  ? path
              : path.empty() ? key
                             : fmt::format("{}.{}", path, key),
              entries);
    }
  }
}

Calibration parse_structured(const std::string& text) {
  if (openings_in(text) > kMaxOpenings)
    reject("it has more than the limit of {} keys and lists; cut it down", kMaxOpenings);
  if (text.find("base64") != std::string::npos || text.find("binary") != std::string::npos)
    reject("it holds Base64; save its numbers as text");
  const std::size_t start = std::min(text.find_first_not_of(" \n"), text.size());
  const bool yaml = text[start] != '{' && text[start] != '<';
  // OpenCV's XML parser reads through a null pointer if the text ends inside a tag.
  if (!yaml && text[text.find_last_not_of(" \n")] != (text[start] == '<' ? '>' : '}'))
    reject("it is cut short; copy or export it again");
  Calibration entries;
  try {
    const cv::FileStorage file(yaml ? as_opencv_yaml(text) : text.substr(start) + "\n",
                               cv::FileStorage::READ | cv::FileStorage::MEMORY);
    flatten(file.root(), "", entries);
  } catch (const std::exception&) {  // Not only cv::Exception: an empty key gives a length_error.
    reject("it is not YAML, JSON, XML or a plain matrix that can be read; check its syntax");
  }
  return entries;
}

}  // namespace

std::optional<std::vector<double>> bare_numbers(std::string_view text) {
  std::string spaced;
  bool comment = false;
  for (const char letter : text) {
    comment = letter == '#' || (comment && letter != '\n');
    const bool separator = std::string_view(",;[]()").find(letter) != std::string_view::npos;
    spaced += comment || separator ? ' ' : letter;
  }
  std::istringstream words(spaced);
  std::vector<double> numbers;
  for (std::string word; words >> word;) {
    std::istringstream digits(word);
    digits.imbue(std::locale::classic());
    if (!(digits >> numbers.emplace_back()) || !digits.eof()) return std::nullopt;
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
  if (const auto numbers = bare_numbers(plain)) return {{"", *numbers}};
  if (Calibration entries = keyed_lines(plain); !entries.empty()) return entries;
  return parse_structured(plain);
}

}  // namespace rgif

#include "io/point_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "io/calibration/key_words.hpp"
#include "io/text/encoding.hpp"
#include "io/text/names.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "rgif/depth.hpp"
#include "rgif/error.hpp"

namespace rgif {
namespace {

constexpr std::size_t kMaxPointTextBytes = 256 << 20;

using Cells = std::vector<std::string_view>;

/// Without their quotes and padding. A run of spaces is one separator.
Cells cells_of(std::string_view line, char separator) {
  Cells cells;
  bool quoted = false;
  for (std::size_t start = 0, at = 0; at <= line.size(); ++at) {
    if (at < line.size() && line[at] == '"') quoted = !quoted;
    if (at < line.size() && (quoted || line[at] != separator)) continue;
    const std::string_view cell = trim(line.substr(start, at - start), " \t\"#");
    if (separator != ' ' || !cell.empty()) cells.push_back(cell);
    start = at + 1;
  }
  return cells;
}

std::optional<double> cell_number(std::string_view cell) {
  std::string text(cell);
  std::ranges::replace(text, ',', '.');
  return parse_number(text);
}

bool is_comment(std::string_view line) { return trim(line).starts_with('#'); }
bool is_blank_row(std::string_view line) { return trim(line, " \t,;|\"").empty(); }

/// What parts the line into a row of numbers; nothing for a title or a header.
std::optional<char> row_separator(std::string_view line) {
  if (is_comment(line)) return std::nullopt;
  for (const char separator : {';', '\t', '|', ',', ' '}) {
    const Cells cells = cells_of(line, separator);
    const auto numbers =
        std::ranges::count_if(cells, [](auto cell) { return cell_number(cell).has_value(); });
    const bool spaced_title = separator == ' ' && numbers < std::ssize(cells) - 1;
    if (cells.size() >= 3 && numbers >= 2 && !spaced_title) return separator;
  }
  return std::nullopt;
}

struct TextLayout {
  char separator = ',';
  std::size_t lines_before = 0;  ///< Titles and the header.
  std::string header;
  std::string first_row;
};

std::optional<TextLayout> text_layout(const std::string& text) {
  TextLayout layout;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line); ++layout.lines_before) {
    const std::optional<char> separator = row_separator(line);
    // pandas numbers the columns that have no names.
    const bool numbered = separator && layout.lines_before == 0 &&
                          trim(line, {&*separator, 1}) == fmt::format("0{0}1{0}2", *separator);
    if (separator && !numbered) {
      layout.separator = *separator;
      layout.first_row = line;
      return layout;
    }
    if (!is_blank_row(line)) layout.header = line;
  }
  return std::nullopt;
}

/// The places of x, y and depth: by their names, and else in that order.
std::array<std::size_t, 3> point_columns(const TextLayout& layout) {
  const Cells row = cells_of(layout.first_row, layout.separator);
  Cells names = cells_of(layout.header, layout.separator);
  // numpy.savetxt's header is free text.
  if (names.size() < 3 && is_comment(layout.header)) names = split_words(layout.header, " \t,;#");
  if (names.size() < 3 || (layout.separator == ' ' && names.size() != row.size())) names.clear();
  std::vector<std::size_t> unclaimed;
  for (std::size_t i = 0; i < row.size(); ++i) {
    // A column without a name is an index, or what a last separator leaves.
    if (names.empty() ? !row[i].empty() || i == 2 : i < names.size() && !names[i].empty())
      unclaimed.push_back(i);
  }
  const std::size_t count = unclaimed.size();
  static const std::array<Names, 3> kNames{{{"u", "col", "column", "x"},
                                            {"v", "row", "y"},
                                            {"depth", "z", "distance", "disparity", "d"}}};
  std::array<std::optional<std::size_t>, 3> named;
  for (std::size_t field = 0; field < 3 && !names.empty(); ++field) {
    for (const std::string& name : kNames[field]) {
      const auto found = std::ranges::find_if(
          unclaimed, [&](std::size_t i) { return calibration::mentions(names[i], name); });
      if (found == unclaimed.end()) continue;
      named[field] = *found;
      unclaimed.erase(found);
      break;
    }
  }
  std::array<std::size_t, 3> columns{};
  for (std::size_t field = 0, next = 0; field < 3; ++field) {
    if (!named[field] && count != 3) {
      reject(
          "it is text, and its line {} has {} columns. A list of points has three, or a header "
          "that "
          "names x, y and depth, and commas between columns need decimal points. If it is a whole "
          "map, load it in Python and save it with numpy.save",
          layout.lines_before + 1, count);
    }
    columns[field] = named[field] ? named[field].value_or(0) : unclaimed[next++];
  }
  return columns;
}

/// Reads cells, and sees to it that a comma in them can only be a decimal one.
class CellReader {
 public:
  float number(std::string_view cell, std::size_t line) {
    if (contains({"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none"}, lower_case(cell)))
      return NAN;
    const std::optional<double> value = cell_number(cell);
    if (!value)
      reject(
          "its line {} has '{}' in place of a number; give numbers alone, without units or marks "
          "for thousands",
          line, printable(cell));
    has_point_ = has_point_ || cell.find('.') != std::string_view::npos;
    if (const std::size_t comma = cell.find(','); comma != std::string_view::npos) {
      if (first_comma_.empty())
        first_comma_ = fmt::format("line {} has '{}'", line, printable(cell));
      const double size = std::abs(*value);
      comma_is_decimal_ = comma_is_decimal_ || cell.size() - comma != 4 || size < 1 || size >= 1000;
    }
    return static_cast<float>(*value);
  }

  void require_plain_commas() const {
    if (first_comma_.empty() || (comma_is_decimal_ && !has_point_)) return;
    reject(
        "its {}, where the comma may mark decimals or thousands; save it with decimal points, "
        "and no marks for thousands",
        first_comma_);
  }

 private:
  std::string first_comma_;
  bool comma_is_decimal_ = false;
  bool has_point_ = false;
};

}  // namespace

bool is_point_text(std::string_view start) {
  const std::optional<std::string> text = decode_text(start);
  return text && std::ranges::none_of(*text, [](uchar c) { return c < '\t'; }) &&
         text_layout(*text);
}

cv::Mat read_point_text(InputFile& file) {
  const std::optional<std::string_view> bytes = file.whole(kMaxPointTextBytes);
  if (!bytes)
    reject("it is past the limit of {} MB for text; save it with numpy.save",
           kMaxPointTextBytes >> 20U);
  const std::string text = decode_text(*bytes).value_or("");
  const std::optional<TextLayout> layout = text_layout(text);
  if (!layout) reject("it is broken UTF-16; save it as UTF-8");
  const std::array<std::size_t, 3> columns = point_columns(*layout);
  const std::size_t width = cells_of(layout->first_row, layout->separator).size();
  CellReader reader;
  std::vector<float> numbers;
  std::istringstream lines(text);
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);) {
    if (++number <= layout->lines_before || is_blank_row(line) || is_comment(line)) continue;
    Cells cells = cells_of(line, layout->separator);
    while (cells.size() > width && cells.back().empty()) cells.pop_back();
    if (cells.size() > width || cells.size() <= std::ranges::max(columns)) {
      reject(
          "its line {} has {} columns, and its line {} has {}; give each point one line, and use "
          "decimal points if commas part the columns",
          number, cells.size(), layout->lines_before + 1, width);
    }
    for (const std::size_t column : columns)
      numbers.push_back(reader.number(cells[column], number));
  }
  reader.require_plain_commas();
  const int points = static_cast<int>(numbers.size() / 3);
  if (points < kFewestListedPoints)
    reject("it lists {} points, and at least {} are needed", points, kFewestListedPoints);
  return cv::Mat(numbers, true).reshape(1, points);
}

}  // namespace rgif

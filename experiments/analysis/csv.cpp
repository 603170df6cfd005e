#include "analysis/csv.hpp"

#include <csv.h>

#include <algorithm>
#include <string_view>
#include <utility>

#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

std::vector<Names> split_cells(std::string_view text, const std::string& file_name) {
  using Lines = std::vector<Names>;
  const auto on_cell = [](void* cell, std::size_t length, void* lines) {
    static_cast<Lines*>(lines)->back().push_back(
        length == 0 ? "" : std::string(static_cast<const char*>(cell), length));
  };
  const auto on_line = [](int, void* lines) { static_cast<Lines*>(lines)->emplace_back(); };
  Lines lines(1);
  csv_parser parser{};
  csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI);
  csv_set_space_func(&parser, [](unsigned char) { return 0; });  // Spaces belong to a label.
  const bool sound =
      csv_parse(&parser, text.data(), text.size(), on_cell, on_line, &lines) == text.size() &&
      csv_fini(&parser, on_cell, on_line, &lines) == 0;
  csv_free(&parser);
  if (!sound) reject("{}: line {} has a stray quote", file_name, lines.size());
  return lines;
}

bool is_blank(const std::string& cell) {
  return cell.find_first_not_of(" \t") == std::string::npos;
}

/// A spreadsheet that separates cells in another way may write numbers in another way too.
void require_commas(std::string_view text, const std::string& file_name) {
  if (text.find('\0') != std::string_view::npos)
    reject("{} is UTF-16 or no text at all, and not UTF-8", file_name);
  const std::string_view titles = text.substr(0, text.find_first_of("\r\n"));
  if (titles.find(',') != std::string_view::npos) return;
  for (const auto& [mark, name] : {std::pair(';', "semicolons"), {'\t', "tabs"}, {'|', "bars"}}) {
    if (titles.find(mark) != std::string_view::npos)
      reject("{} has {} between its cells, and not commas", file_name, name);
  }
}

}  // namespace

CsvFile parse_csv(const std::string& text, const std::string& file_name) {
  // A spreadsheet saves a byte-order mark.
  const std::string_view body =
      std::string_view(text).substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
  require_commas(body, file_name);
  CsvFile file;
  int number = 0;
  for (const Names& cells : split_cells(body, file_name)) {
    ++number;
    if (std::ranges::all_of(cells, is_blank)) continue;
    if (file.titles.empty()) {
      file.titles = cells;
      continue;
    }
    const auto filled = [](const Names& line) {
      return std::ssize(line) - std::ranges::count_if(line, is_blank);
    };
    if (file.lines.empty() && filled(file.titles) == 1 && filled(cells) > 2)
      reject("{} starts with a line of text, '{}', and not with its titles", file_name,
             file.titles[0]);
    if (cells.size() != file.titles.size())
      reject("{}: line {} has {} cells and the line of titles has {}", file_name, number,
             cells.size(), file.titles.size());
    CsvLine& line = file.lines.emplace_back(CsvLine{number});
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::string& title = file.titles[i];
      if (title.empty() && !cells[i].empty())
        reject("{}: line {} has '{}' in a column without a title", file_name, number, cells[i]);
      if (!title.empty() && !line.cells.emplace(title, cells[i]).second)
        reject("{} has two columns '{}'", file_name, title);
    }
  }
  std::erase(file.titles, "");
  return file;
}

}  // namespace rgif::experiments

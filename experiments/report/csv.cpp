#include "report/csv.hpp"

#include <csv.h>

#include "rgif/error.hpp"
#include "text/words.hpp"

namespace rgif::experiments {

std::vector<CsvRecord> parse_csv(const std::string& text, const std::string& file_name) {
  using Lines = std::vector<Names>;
  const auto on_cell = [](void* cell, std::size_t length, void* lines) {
    static_cast<Lines*>(lines)->back().push_back(
        length == 0 ? "" : std::string(static_cast<const char*>(cell), length));
  };
  const auto on_line = [](int, void* lines) { static_cast<Lines*>(lines)->emplace_back(); };
  // A spreadsheet saves a byte-order mark.
  const std::string_view body =
      std::string_view(text).substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
  Lines lines(1);
  csv_parser parser{};
  csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI);
  csv_set_space_func(&parser, [](unsigned char) { return 0; });  // Spaces belong to a label.
  const bool sound =
      csv_parse(&parser, body.data(), body.size(), on_cell, on_line, &lines) == body.size() &&
      csv_fini(&parser, on_cell, on_line, &lines) == 0;
  csv_free(&parser);

  std::vector<CsvRecord> records;
  for (std::size_t line = 1; line + 1 < lines.size(); ++line) {
    if (lines[line].size() != lines[0].size())
      reject("{}: line {} has {} cells and the first has {}; restore or remove the file", file_name,
             line + 1, lines[line].size(), lines[0].size());
    CsvRecord& record = records.emplace_back();
    for (std::size_t i = 0; i < lines[0].size(); ++i) record[lines[0][i]] = lines[line][i];
  }
  if (!sound)
    reject("{}: line {} has a stray quote; restore or remove the file", file_name, lines.size());
  return records;
}

std::string cell_in(const CsvRecord& record, const std::string& title) {
  const auto found = record.find(title);
  return found == record.end() ? "" : found->second;
}

}  // namespace rgif::experiments

#pragma once

#include <map>
#include <string>
#include <vector>

namespace rgif::experiments {

/// One line's cells, by the titles of the first line.
using CsvRecord = std::map<std::string, std::string>;

/// Throws an `InputError` that names the file if the text is not CSV with lines of one length.
std::vector<CsvRecord> parse_csv(const std::string& text, const std::string& file_name);

/// Empty if the file has no such column.
std::string cell_in(const CsvRecord& record, const std::string& title);

}  // namespace rgif::experiments

#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "catalogue/text/words.hpp"

namespace rgif::experiments {

/// `kMaxJobs` rows, with room for long parameters.
inline constexpr std::size_t kLongestRowFile = 100'000'000;

struct CsvLine {
  int number = 0;
  std::map<std::string, std::string> cells;  ///< By title.
};

struct CsvFile {
  Names titles;
  std::vector<CsvLine> lines;  ///< Without the empty ones.
};

/// Throws an `InputError` that names the file and the cause, unless the text is UTF-8 with commas
/// between its cells, lines of one length and a title of its own for each column.
CsvFile parse_csv(const std::string& text, const std::string& file_name);

}  // namespace rgif::experiments

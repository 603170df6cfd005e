#pragma once

#include "report/results.hpp"

/// The files with one line a job, sorted.
namespace rgif::experiments {

/// One line's cells, by the titles of the first line.
using CsvRecord = std::map<std::string, std::string>;

/// Throws an `InputError` that names the file if the text is not CSV with lines of one length.
std::vector<CsvRecord> parse_csv(const std::string& text, const std::string& file_name);

/// Holds no timings, so two runs can be compared byte for byte.
std::string scores_csv(const Results& results);
std::string timings_csv(const Results& results);
/// Each different environment in which a job ran. Kept rows keep those of the folder's file.
std::string environment_json(const Results& results);

/// What a scores.csv, and the timings.csv beside it, say of each job.
class SavedRows {
 public:
  SavedRows() = default;
  SavedRows(const std::string& scores, const std::string& file_name);
  /// Empty if the folder has no scores.csv.
  static SavedRows load(const fs::path& folder);

  [[nodiscard]] bool empty() const { return rows_.empty(); }
  /// The job's row, marked as kept.
  [[nodiscard]] std::optional<Row> find(const JobEntry& job) const;

 private:
  std::map<std::string, Row> rows_;  ///< By the cells that name the job.
};

}  // namespace rgif::experiments

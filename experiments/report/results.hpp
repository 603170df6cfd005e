#pragma once

#include "config/presentation.hpp"
#include "metrics/metrics.hpp"
#include "store/store.hpp"

namespace rgif::experiments {

/// One job, as the store has it, or else as the folder's scores.csv and timings.csv have it.
struct Row {
  JobEntry job;
  Json record;    ///< Null unless the store has its result.
  Scores values;  ///< Any of `quantities_of` the task, to the six digits of the CSV files.
  /// "ok", "failed", "missing", or "needs 35.0 GB".
  std::string status;
  std::string parameters;
  std::string machine;
  int threads = 0;
  bool tiled = false;  ///< A memory limit split it, which changes the result.
  bool kept = false;   ///< From the CSV files: it has no record and no images.

  /// Empty if the job has no such field.
  [[nodiscard]] std::string field(const std::string& name) const;
  /// The same, as it is printed.
  [[nodiscard]] std::string shown(const std::string& name) const;
  /// The fields that name its case, and not its method.
  [[nodiscard]] Fields case_fields() const;
  /// "AMD EPYC (AVX2), 2 threads"; empty if it has no time.
  [[nodiscard]] std::string timed_on() const;
  /// Neither run this time nor found in the store.
  [[nodiscard]] bool left_out() const { return !job.selected && record.is_null(); }
};

using Rows = std::vector<const Row*>;

struct Results {
  fs::path folder;
  std::string name;
  Presentation presentation;
  std::map<std::string, std::string> notes;
  std::map<std::string, std::string> legend;
  Store store;
  std::vector<Row> rows;

  /// A job that the index has not selected, and that the store lacks, keeps its row of the
  /// folder's CSV files.
  static Results load(const fs::path& folder, const RunIndex& index);

  [[nodiscard]] Rows select(const Selection& where) const;
  /// Those that are not left out, by case.
  [[nodiscard]] std::vector<Rows> stored_cases(const Selection& where) const;
  /// Of the selected jobs.
  [[nodiscard]] int count(const std::string& status) const;
  /// Of all jobs.
  [[nodiscard]] int kept_rows() const;
  [[nodiscard]] int missing_rows() const;
};

Rows select(const Rows& rows, const Selection& where);

/// The rows for each combination of the fields' values, in the order of first appearance.
/// Rows without one of the fields are left out.
std::vector<std::pair<Names, Rows>> group_by(const Rows& rows, const Names& fields);

/// Nothing unless every row finished, since a mean over fewer scenes would not be comparable; for a
/// time, nothing unless every row was timed on one machine with one thread count.
std::optional<double> mean_of(const Rows& rows, const std::string& quantity,
                              bool geometric = false);

/// The `timed_on` of most rows. A table or a plot shows only those times, which compare.
std::string commonest_timing(const Rows& rows);

/// "8x" for a factor; any other value as it is.
std::string value_label(const std::string& field, const std::string& value);
/// "art 8x"
std::string case_label(const Row& row);
/// "MAE 1.234", for the first metric of the task; empty if the row has none.
std::string chief_score(const Row& row, Task task);

}  // namespace rgif::experiments

#pragma once

#include "metrics/metrics.hpp"
#include "store/run_index.hpp"

namespace rgif::experiments {

/// One job, as the store has it.
struct Row {
  JobEntry job;
  Json record;    ///< Null unless it finished.
  Scores values;  ///< Any of `quantities_of` the task.
  /// "ok", "failed", "missing", or "needs 35.0 GB".
  std::string status;

  /// Empty if the job has no such field.
  [[nodiscard]] std::string field(const std::string& name) const;
  /// The fields that name its case, and not its method.
  [[nodiscard]] Fields case_fields() const;
};

using Rows = std::vector<const Row*>;

struct Results {
  fs::path folder;
  std::string name;
  Presentation presentation;
  std::map<std::string, std::string> notes;
  Store store;
  std::vector<Row> rows;

  /// Reads the run's index and the store, and nothing else.
  static Results load(const fs::path& folder);

  [[nodiscard]] Rows select(const Selection& where) const;
  [[nodiscard]] int count(const std::string& status) const;
};

Rows select(const Rows& rows, const Selection& where);

/// The rows for each combination of the fields' values, in the order of first appearance.
/// Rows without one of the fields are left out.
std::vector<std::pair<Names, Rows>> group_by(const Rows& rows, const Names& fields);
std::vector<Rows> group_by_case(const Rows& rows);

/// Nothing unless every row finished: a mean over fewer scenes would not be comparable.
std::optional<double> mean_of(const Rows& rows, const std::string& quantity,
                              bool geometric = false);

/// "8x" for a factor; any other value as it is.
std::string value_label(const std::string& field, const std::string& value);
/// "art 8x"
std::string case_label(const Row& row);

}  // namespace rgif::experiments

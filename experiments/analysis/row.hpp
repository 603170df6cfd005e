#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "analysis/marks.hpp"
#include "catalogue/text/json.hpp"
#include "catalogue/text/words.hpp"
#include "config/job_fields.hpp"
#include "config/selection.hpp"
#include "metrics/metrics.hpp"
#include "store/provenance.hpp"
#include "store/run_index.hpp"

namespace rgif::experiments {

/// One job's scores, as the store has them, or else as its folder has saved them.
struct Row {
  JobEntry job;
  Json record;    ///< Null unless the store has its result.
  Scores values;  ///< Any of `quantities_of` the task, to the six digits of the CSV files.
  /// "ok", "failed", "missing", or "needs 35.0 GB".
  std::string status;
  /// The same of the store alone. It differs where saved scores stand in for a job that did not
  /// finish.
  std::string attempt;
  std::string parameters;
  std::string machine;
  int threads = 0;
  bool tiled = false;  ///< A memory limit split it, which changes the result.
  bool kept = false;   ///< From the saved rows: it has no record and no images.
  bool tiny = false;   ///< Of a trial run's stand-ins.
  Provenance made;
  Provenance reference;  ///< That of the result from which its `distance` was measured.
  Marks marks;
  std::string
      solver;     ///< For a note on times: how another library's solver, or a user's method, ran.
  Names modules;  ///< Those that its Python function imported.

  [[nodiscard]] bool ok() const { return status == "ok"; }
  /// Empty if the job has no such field.
  [[nodiscard]] std::string field(const std::string& name) const;
  /// The same, as it is printed.
  [[nodiscard]] std::string shown(const std::string& name) const;
  /// The fields that name its case, and not its method.
  [[nodiscard]] Fields case_fields() const;
  /// "AMD EPYC (AVX2), 2 threads"; empty if it has no time.
  [[nodiscard]] std::string timed_on() const;
  /// Whether it has a time that may stand beside those under these conditions.
  [[nodiscard]] bool timed_as(const std::string& conditions) const;
  /// Not in the store, though it is not known to have failed.
  [[nodiscard]] bool lacks_record() const { return record.is_null() && (kept || !job.selected); }
};

using Rows = std::vector<const Row*>;

Rows select(const Rows& rows, const Selection& where);

/// The rows for each combination of the fields' values, in the order of first appearance.
/// Rows without one of the fields are left out.
std::vector<std::pair<Names, Rows>> group_by(const Rows& rows, const Names& fields);

/// A field's values, in the order of first appearance.
Names values_of(const Rows& rows, const std::string& field);

/// Nothing unless every row finished, since a mean over fewer scenes would not be comparable; for a
/// time, nothing unless every row was timed on one machine with one thread count.
std::optional<double> mean_of(const Rows& rows, const std::string& quantity,
                              bool geometric = false);

/// The same over all their pixels together, and not case by case.
std::optional<double> pooled_mean_of(const Rows& rows, const std::string& quantity);

/// The conditions whose times a table or a plot shows, since only those compare: the commonest
/// among the rows that this run measured, or else among all.
std::string commonest_timing(const Rows& rows);

/// Those of any of the rows.
Marks marks_of(const Rows& rows);

}  // namespace rgif::experiments
